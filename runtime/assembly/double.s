| LONG FLOATING arithmetic: IEEE 754 binary64, with operands a in d0:d1 and b in d2:d3.
|
| Each routine saves d4 to d7, unpacks, works on 64-bit significands, and leaves through
| double_pack. Zero is given a very low exponent and infinity a very high one, so that most sums,
| products and quotients of them come out right with no special case.

	.set .Lzero,-0x2000
	.set .Linfinite,0x2000

| Turns d0:d1 into a significand with bit 63 set, and its exponent in d4. Flags "higher" for a NaN.
	.section .text.__coral_double_unpack,"ax"
	.globl __coral_double_unpack
__coral_double_unpack:
	move.l %d0,%d4
	swap %d4
	lsr.w #4,%d4
	and.w #0x7ff,%d4
	move.w %d4,%a0
	moveq #11,%d4
	lsl.l %d4,%d0
	rol.l %d4,%d1
	move.w %d1,%d4
	and.w #0x7ff,%d4
	or.w %d4,%d0
	eor.w %d4,%d1
	bclr #31,%d0
	move.l %d0,%d4
	or.l %d1,%d4
	exg %d4,%a0
	tst.w %d4
	beq.s 3f
	bset #31,%d0
	cmp.w #0x7ff,%d4
	bne.s 1f
	move.w #.Linfinite,%d4
	cmp.w #0,%a0
	rts
1:	cmp.w %d4,%d4
	rts
3:	move.w #.Lzero,%d4
	cmp.w #0,%a0
	beq.s 1b
	moveq #1,%d4                    | subnormal
4:	subq.w #1,%d4
	add.l %d1,%d1
	addx.l %d0,%d0
	bpl.s 4b
	bra.s 1b

| Unpacks a with exponent d4 and sign d6, and b with exponent d5 and sign d7.
	.section .text.__coral_double_unpack_both,"ax"
	.globl __coral_double_unpack_both
__coral_double_unpack_both:
	move.l %d0,%d6
	move.l %d2,%d7
	exg %d0,%d2
	exg %d1,%d3
	bsr.w __coral_double_unpack
	bhi.s 1f
	move.w %d4,%d5
	exg %d0,%d2
	exg %d1,%d3
	bra.w __coral_double_unpack
1:	rts

| Shifts d0:d1 right by d5, and sets the last bit if any ones were lost.
	.section .text.__coral_double_shift_sticky,"ax"
	.globl __coral_double_shift_sticky
__coral_double_shift_sticky:
	cmp.w #64,%d5
	bls.s 3f
	moveq #64,%d5
	bra.s 3f
1:	lsr.l #1,%d0
	roxr.l #1,%d1
	bcc.s 3f
	or.b #1,%d1
3:	dbra %d5,1b
	rts

| Rounds the significand d0:d1, with exponent d4 and the sign of d6. Restores d4 to d7 and returns.
	.section .text.__coral_double_pack,"ax"
	.globl __coral_double_pack
__coral_double_pack:
	tst.l %d0
	bmi.s 2f
	bne.s 1f
	tst.l %d1
	beq.s .Lgive_sign
	exg %d0,%d1
	sub.w #32,%d4
	bra.s __coral_double_pack
1:	subq.w #1,%d4
	add.l %d1,%d1
	addx.l %d0,%d0
	bpl.s 1b
2:	cmp.w #0x7ff,%d4
	bge.s __coral_double_infinity
	subq.w #1,%d4
	bpl.s 3f
	move.w %d4,%d5                  | subnormal
	neg.w %d5
	bsr.w __coral_double_shift_sticky
	moveq #0,%d4
3:	moveq #11,%d5
	move.w %d1,%d2
	move.l %d0,%d3
	lsr.l %d5,%d0
	lsr.l %d5,%d1
	moveq #21,%d5
	lsl.l %d5,%d3
	or.l %d3,%d1
	lsl.w #6,%d2                    | the bit worth a half goes to C, and Z shows a tie
	bcc.s 5f
	bne.s 4f
	btst #0,%d1
	beq.s 5f
4:	moveq #0,%d2
	addq.l #1,%d1
	addx.l %d2,%d0
5:	lsl.w #4,%d4                    | the leading bit adds the 1 that the exponent lacks
	swap %d0
	add.w %d4,%d0
	swap %d0
.Lgive_sign:
	add.l %d0,%d0
	add.l %d6,%d6
	roxr.l #1,%d0
	movem.l (%sp)+,%d4-%d7
	rts
	.globl __coral_double_infinity
__coral_double_infinity:
	move.l #0x7ff00000,%d0
	moveq #0,%d1
	bra.s .Lgive_sign
	.globl __coral_double_nan
__coral_double_nan:
	move.l #0x7ff80000,%d0
	moveq #0,%d1
	movem.l (%sp)+,%d4-%d7
	rts

	.section .text.__coral_double_subtract,"ax"
	.globl __coral_double_subtract
__coral_double_subtract:
	bchg #31,%d2
	.globl __coral_double_add
__coral_double_add:
	movem.l %d4-%d7,-(%sp)
	bsr.w __coral_double_unpack_both
	bhi.w __coral_double_nan
	cmp.w %d5,%d4
	blt.s 2f
	bgt.s 1f
	cmp.l %d2,%d0
	bcs.s 2f
	bhi.s 1f
	cmp.l %d3,%d1
	bls.s 2f
1:	exg %d0,%d2
	exg %d1,%d3
	exg %d4,%d5
	exg %d6,%d7
| Now b has the greater magnitude. Both lose a place, to leave room for a carry.
2:	exg %d4,%d5
	exg %d6,%d7
	eor.l %d6,%d7
	sub.w %d4,%d5
	neg.w %d5
	addq.w #1,%d5
	bsr.w __coral_double_shift_sticky
	lsr.l #1,%d2
	roxr.l #1,%d3
	addq.w #1,%d4
	tst.l %d7
	bmi.s 3f
	add.l %d3,%d1
	addx.l %d2,%d0
	bra.w __coral_double_pack
3:	exg %d0,%d2
	exg %d1,%d3
	sub.l %d3,%d1
	subx.l %d2,%d0
	bne.w __coral_double_pack
	cmp.w #.Linfinite,%d4
	bge.w __coral_double_nan
	moveq #0,%d6                    | an exact zero is positive
	bra.w __coral_double_pack

	.section .text.__coral_double_multiply,"ax"
	.globl __coral_double_multiply
__coral_double_multiply:
	movem.l %d4-%d7,-(%sp)
	bsr.w __coral_double_unpack_both
	bhi.w __coral_double_nan
	eor.l %d7,%d6
	add.w %d5,%d4
	bne.s 1f
	cmp.w #.Lzero,%d5
	beq.w __coral_double_nan
	cmp.w #.Linfinite,%d5
	beq.w __coral_double_nan
1:	sub.w #1022,%d4
	bsr.w __coral_multiply_128
	or.l %d2,%d3
	beq.w __coral_double_pack
	or.b #1,%d1
	bra.w __coral_double_pack

	.section .text.__coral_double_divide,"ax"
	.globl __coral_double_divide
__coral_double_divide:
	movem.l %d4-%d7,-(%sp)
	bsr.w __coral_double_unpack_both
	bhi.w __coral_double_nan
	eor.l %d7,%d6
	sub.w %d5,%d4
	bne.s 1f
	cmp.w #.Lzero,%d5
	beq.w __coral_double_nan
	cmp.w #.Linfinite,%d5
	beq.w __coral_double_nan
1:	tst.l %d2
	beq.w __coral_double_infinity
	move.w %d4,%a0
	move.l %d6,%d7
	move.l %d0,%d4                  | a / 4 is the first remainder, against b / 2
	move.l %d1,%d5
	lsr.l #1,%d4
	roxr.l #1,%d5
	lsr.l #1,%d4
	roxr.l #1,%d5
	lsr.l #1,%d2
	roxr.l #1,%d3
	moveq #0,%d0
	moveq #0,%d1
	moveq #58,%d6
	bsr.w __coral_long_divide_further
	or.l %d4,%d5
	beq.s 2f
	or.b #1,%d1
2:	move.w %a0,%d4
	add.w #1029,%d4
	move.l %d7,%d6
	bra.w __coral_double_pack

	.section .text.__coral_double_compare,"ax"
	.globl __coral_double_compare
__coral_double_compare:
	bsr.s 1f
	exg %d0,%d2
	exg %d1,%d3
	bsr.s 1f
	exg %d0,%d2
	exg %d1,%d3
	bra.w __coral_long_compare
| Puts d0:d1 in two's complement, in which values are ordered as integers are.
1:	move.l %d0,%a0
	bclr #31,%d0
	cmp.l #0x7ff00000,%d0
	bhi.s 4f
	bne.s 2f
	tst.l %d1
	bne.s 4f
2:	cmp.w #0,%a0
	bge.s 3f
	neg.l %d1
	negx.l %d0
3:	rts
4:	addq.l #4,%sp                   | a NaN: return from the comparison itself
	moveq #2,%d0
	rts
