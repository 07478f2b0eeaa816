| Conversions to and from FLOATING. See float.s for how a number is taken apart.

| The value d0:d1 / 2^d2. It is cut down to a word, whose last bit says if any others were lost.
	.section .text.__coral_float_from_long_fixed,"ax"
	.globl __coral_float_from_long_fixed
__coral_float_from_long_fixed:
	move.l %d0,%d4
	bpl.s 2f
	neg.l %d1
	negx.l %d0
	bra.s 2f
1:	lsr.l #1,%d0
	roxr.l #1,%d1
	bcc.s 3f
	or.b #1,%d1
3:	subq.l #1,%d2
2:	tst.l %d0
	bne.s 1b
	move.l %d4,%d0
	exg %d1,%d2
	tst.l %d2
	bne.w __coral_float_from_magnitude
	rts

| The value d0 / 2^d1.
	.section .text.__coral_float_from_fixed,"ax"
	.globl __coral_float_from_fixed
__coral_float_from_fixed:
	move.l %d0,%d2
	beq.s 5f
	bpl.s __coral_float_from_magnitude
	neg.l %d2
| The value d2 / 2^d1, which is not zero, with the sign of d0.
	.globl __coral_float_from_magnitude
__coral_float_from_magnitude:
	cmp.l #0xffff,%d2
	bhi.s 1f
	swap %d2
	add.w #16,%d1
1:	cmp.l #0xffffff,%d2
	bhi.s 2f
	lsl.l #8,%d2
	addq.w #8,%d1
2:	tst.l %d2
	bmi.s 4f
3:	addq.w #1,%d1
	add.l %d2,%d2
	bpl.s 3b
4:	move.w #157,%d0
	sub.w %d1,%d0
	cmp.w #254,%d0
	bcc.s 6f
	addq.b #1,%d0
	bra.w __coral_float_pack
5:	rts
6:	move.w %d0,%d4                  | subnormal, or too large
	exg %d0,%d2
	bra.w __coral_float_pack_any

| d0 * 2^d1, rounded: the signed significand, shifted, and the last bit out added back.
	.section .text.__coral_float_to_fixed,"ax"
	.globl __coral_float_to_fixed
__coral_float_to_fixed:
	move.l %d0,%d2
	add.l %d2,%d2
	rol.l #8,%d2
	moveq #0,%d3
	move.b %d2,%d3
	move.l %d0,%d2
	and.l #0x7fffff,%d0
	tst.w %d3
	beq.s 1f
	bset #23,%d0
	subq.w #1,%d3
1:	tst.l %d2
	bpl.s 2f
	neg.l %d0
2:	add.w %d3,%d1
	sub.w #149,%d1
	bmi.s 3f
	lsl.l %d1,%d0
	rts
3:	neg.w %d1
	cmp.w #32,%d1
	bls.s 4f
	moveq #32,%d1
4:	moveq #0,%d2
	asr.l %d1,%d0
	addx.l %d2,%d0
	rts

	.section .text.__coral_float_to_long_fixed,"ax"
	.globl __coral_float_to_long_fixed
__coral_float_to_long_fixed:
	move.l %d1,-(%sp)
	bsr.w __coral_float_to_double
	move.l (%sp)+,%d2
	bra.w __coral_double_to_long_fixed

	.section .text.__coral_float_to_double,"ax"
	.globl __coral_float_to_double
__coral_float_to_double:
	movem.l %d4-%d7,-(%sp)
	move.l %d0,%d6
	move.l %d0,%d4
	swap %d4
	lsr.w #7,%d4
	and.w #255,%d4
	lsl.l #8,%d0
	bclr #31,%d0
	moveq #0,%d1
	cmp.w #255,%d4
	beq.s 2f
	tst.w %d4
	beq.s 1f
	bset #31,%d0
	subq.w #1,%d4
1:	add.w #897,%d4
	bra.w __coral_double_pack
2:	tst.l %d0
	bne.w __coral_double_nan
	bra.w __coral_double_infinity

	.section .text.__coral_double_to_float,"ax"
	.globl __coral_double_to_float
__coral_double_to_float:
	move.l %d4,-(%sp)
	move.l %d0,%d2
	bsr.w __coral_double_unpack
	bhi.s 2f
	tst.l %d1
	beq.s 1f
	or.b #1,%d0
1:	sub.w #897,%d4
	bsr.w __coral_float_pack_any
	move.l (%sp)+,%d4
	rts
2:	move.l #0x7fc00000,%d0
	move.l (%sp)+,%d4
	rts

| Rounds the significand in d0, whose exponent less one is in d4 and may be out of range, and
| gives it the sign of d2. The leading bit is added into the exponent, so a subnormal needs no case.
	.section .text.__coral_float_pack_any,"ax"
	.globl __coral_float_pack_any
__coral_float_pack_any:
	cmp.w #254,%d4
	bge.s 5f
	cmp.w #-40,%d4
	bge.s 2f
	moveq #-40,%d4
1:	lsr.l #1,%d0
	bcc.s 6f
	or.b #1,%d0
6:	addq.w #1,%d4
2:	tst.w %d4
	bmi.s 1b
	move.b %d0,%d1
	lsr.l #8,%d0
	add.b %d1,%d1
	bcc.s 3f
	bne.s 7f
	btst #0,%d0
	beq.s 3f
7:	addq.l #1,%d0
3:	lsl.w #7,%d4
	swap %d0
	add.w %d4,%d0
	swap %d0
4:	add.l %d0,%d0
	add.l %d2,%d2
	roxr.l #1,%d0
	rts
5:	move.l #0x7f800000,%d0
	bra.s 4b
