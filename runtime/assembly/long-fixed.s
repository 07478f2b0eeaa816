| LONG FIXED products and quotients: a in d0:d1, b in d2:d3, and a number of places n in d4.

| a * b / 2^n, rounded.
	.section .text.__coral_long_fixed_multiply,"ax"
	.globl __coral_long_fixed_multiply
__coral_long_fixed_multiply:
	move.l %d7,-(%sp)
	bsr.w __coral_long_magnitudes
	bsr.w __coral_multiply_128
	tst.l %d7
	bpl.s 1f
	neg.l %d3
	negx.l %d2
	negx.l %d1
	negx.l %d0
1:	move.l (%sp)+,%d7
	bra.w __coral_round_128

| The signed 128 bits d0:d1:d2:d3 / 2^n, rounded, in d0:d1.
	.section .text.__coral_round_128,"ax"
	.globl __coral_round_128
__coral_round_128:
	tst.l %d4
	bgt.s 2f
	move.l %d2,%d0
	move.l %d3,%d1
	move.l %d4,%d2
	neg.l %d2
	bra.w __coral_long_shift_left
1:	move.l %d2,%d3                  | a word at a time
	move.l %d1,%d2
	move.l %d0,%d1
	add.l %d0,%d0
	subx.l %d0,%d0
	sub.w #32,%d4
2:	cmp.w #32,%d4
	bhi.s 1b
	subq.w #1,%d4
3:	asr.l #1,%d0
	roxr.l #1,%d1
	roxr.l #1,%d2
	roxr.l #1,%d3
	dbra %d4,3b
	moveq #0,%d0
	moveq #0,%d1
	addx.l %d3,%d1                  | the last bit out rounds
	addx.l %d2,%d0
	rts

| The unsigned product of a and b, in d0:d1:d2:d3. Changes a1.
	.section .text.__coral_multiply_128,"ax"
	.globl __coral_multiply_128
__coral_multiply_128:
	movem.l %d0-%d7,-(%sp)
	move.l %d2,%d1
	bsr.w __coral_wide_unsigned
	move.l %d0,%d4
	move.l %d1,%d5
	move.l 4(%sp),%d0
	move.l 12(%sp),%d1
	bsr.w __coral_wide_unsigned
	move.l %d0,%d6
	move.l %d1,%d7
	move.l (%sp),%d0
	move.l 12(%sp),%d1
	bsr.s 1f
	movem.l 4(%sp),%d0-%d1
	bsr.s 1f
	movem.l %d4-%d7,(%sp)
	movem.l (%sp)+,%d0-%d7
	rts
1:	bsr.w __coral_wide_unsigned     | a high word times a low word goes in the middle
	moveq #0,%d2
	add.l %d1,%d6
	addx.l %d0,%d5
	addx.l %d2,%d4
	rts

| a * 2^n / b, rounded.
	.section .text.__coral_long_fixed_divide,"ax"
	.globl __coral_long_fixed_divide
__coral_long_fixed_divide:
	movem.l %d4-%d7,-(%sp)
	bsr.w __coral_long_magnitudes
	bsr.w __coral_long_divide_unsigned
	move.l (%sp),%d6
	bmi.s 4f
	bsr.w __coral_long_divide_further
	add.l %d5,%d5                   | twice the remainder, against the divisor
	addx.l %d4,%d4
	sub.l %d3,%d5
	subx.l %d2,%d4
	bcs.s 2f
	bne.s 1f
	tst.l %d7                       | a tie goes upward
	bmi.s 2f
1:	moveq #0,%d2
	addq.l #1,%d1
	addx.l %d2,%d0
2:	tst.l %d7
	bpl.s 3f
	neg.l %d1
	negx.l %d0
3:	movem.l (%sp)+,%d4-%d7
	rts
| For a negative n, the quotient's floor rounds just as the quotient would.
4:	move.l %d0,%d2
	move.l %d1,%d3
	moveq #0,%d0
	moveq #0,%d1
	tst.l %d7
	bpl.s 5f
	or.l %d4,%d5
	neg.l %d5                       | sets X if there is a remainder
	negx.l %d3
	negx.l %d2
	negx.l %d1
	negx.l %d0
5:	movem.l (%sp)+,%d4-%d7
	neg.l %d4
	bra.w __coral_round_128
