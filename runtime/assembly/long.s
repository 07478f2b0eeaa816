| LONG INTEGER arithmetic. The operands are a in d0:d1 and b in d2:d3, the high word first.

	.section .text.__coral_long_add,"ax"
	.globl __coral_long_add
__coral_long_add:
	add.l %d3,%d1
	addx.l %d2,%d0
	rts

	.section .text.__coral_long_subtract,"ax"
	.globl __coral_long_subtract
__coral_long_subtract:
	sub.l %d3,%d1
	subx.l %d2,%d0
	rts

	.section .text.__coral_long_compare,"ax"
	.globl __coral_long_compare
__coral_long_compare:
	sub.l %d3,%d1
	subx.l %d2,%d0                  | SUBX leaves Z set only if both words are zero
	blt.s 1f
	sne %d0
	and.l #1,%d0
	rts
1:	moveq #-1,%d0
	rts

| The high words matter only through the low 32 bits of their products with the low words.
	.section .text.__coral_long_multiply,"ax"
	.globl __coral_long_multiply
__coral_long_multiply:
	movem.l %d1-%d3,-(%sp)
	move.l %d3,%d1
	bsr.w __coral_multiply
	move.l %d0,%d3
	movem.l (%sp),%d0-%d1
	bsr.w __coral_multiply
	add.l %d0,%d3
	move.l (%sp)+,%d0
	move.l %d3,(%sp)
	move.l 4(%sp),%d1
	bsr.w __coral_wide_unsigned
	add.l (%sp),%d0
	addq.l #8,%sp
	rts

	.section .text.__coral_long_divide,"ax"
	.globl __coral_long_divide
__coral_long_divide:
	movem.l %d4-%d7,-(%sp)
	bsr.w __coral_long_magnitudes
	bsr.w __coral_long_divide_unsigned
	tst.l %d7
	bpl.s 1f
	neg.l %d1
	negx.l %d0
1:	movem.l (%sp)+,%d4-%d7
	rts

| Takes the signs off a and b, and leaves the sign of their product in bit 31 of d7.
	.section .text.__coral_long_magnitudes,"ax"
	.globl __coral_long_magnitudes
__coral_long_magnitudes:
	move.l %d0,%d7
	bpl.s 1f
	neg.l %d1
	negx.l %d0
1:	eor.l %d2,%d7
	tst.l %d2
	bpl.s 2f
	neg.l %d3
	negx.l %d2
2:	rts

| a / b in d0:d1, with the remainder in d4:d5, both unsigned. Keeps b; changes d6, a0 and a1.
	.section .text.__coral_long_divide_unsigned,"ax"
	.globl __coral_long_divide_unsigned
__coral_long_divide_unsigned:
	moveq #0,%d4
	move.l %d0,%d5
	or.l %d2,%d5
	bne.s 1f
	move.l %d1,%d0                  | both fit a word
	move.l %d3,%d1
	bsr.w __coral_divide_unsigned
	move.l %d1,%d5
	move.l %d0,%d1
	moveq #0,%d0
	moveq #0,%d2
	rts
1:	moveq #0,%d5
	moveq #63,%d6
2:	add.l %d1,%d1                   | bits leave the dividend as bits of the quotient enter it
	addx.l %d0,%d0
	addx.l %d5,%d5
	addx.l %d4,%d4
	bsr.s .Lquotient_bit
	dbra %d6,2b
	rts

| Carries a division on for d6 more bits, as if the dividend had that many zeros after it.
| Here b may be at most 2^63, so that twice the remainder fits.
	.globl __coral_long_divide_further
__coral_long_divide_further:
	bra.s 2f
1:	add.l %d1,%d1
	addx.l %d0,%d0
	add.l %d5,%d5
	addx.l %d4,%d4
	bsr.s .Lquotient_bit
2:	dbra %d6,1b
	rts

.Lquotient_bit:
	sub.l %d3,%d5
	subx.l %d2,%d4
	bcs.s 1f
	addq.w #1,%d1
	rts
1:	add.l %d3,%d5
	addx.l %d2,%d4
	rts

| The shifts take their count in d2. The 68000 shifts a word by up to 63, so they can lean on it.
	.section .text.__coral_long_shift_left,"ax"
	.globl __coral_long_shift_left
__coral_long_shift_left:
	moveq #32,%d3
	cmp.l %d3,%d2
	bcc.s 1f
	lsl.l %d2,%d0
	move.l %d1,%a0
	sub.w %d2,%d3
	lsr.l %d3,%d1
	or.l %d1,%d0
	move.l %a0,%d1
	lsl.l %d2,%d1
	rts
1:	move.l %d1,%d0
	moveq #0,%d1
	sub.l %d3,%d2
	cmp.l %d3,%d2
	bcs.s 2f
	move.l %d3,%d2
2:	lsl.l %d2,%d0
	rts

	.section .text.__coral_long_shift_right,"ax"
	.globl __coral_long_shift_right
__coral_long_shift_right:
	moveq #32,%d3
	cmp.l %d3,%d2
	bcc.s 1f
	lsr.l %d2,%d1
	move.l %d0,%a0
	sub.w %d2,%d3
	lsl.l %d3,%d0
	or.l %d0,%d1
	move.l %a0,%d0
	lsr.l %d2,%d0
	rts
1:	move.l %d0,%d1
	moveq #0,%d0
	sub.l %d3,%d2
	cmp.l %d3,%d2
	bcs.s 2f
	move.l %d3,%d2
2:	lsr.l %d2,%d1
	rts

| Shifting ones in is shifting zeros into the complement.
	.section .text.__coral_long_shift_arithmetic,"ax"
	.globl __coral_long_shift_arithmetic
__coral_long_shift_arithmetic:
	tst.l %d0
	bpl.w __coral_long_shift_right
	not.l %d0
	not.l %d1
	bsr.w __coral_long_shift_right
	not.l %d0
	not.l %d1
	rts
