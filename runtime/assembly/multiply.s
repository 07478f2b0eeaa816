| Products of 32-bit values, from the 68000's 16-bit MULS and MULU. The operands are a in d0 and
| b in d1; ah and al are the high and low halves of a.

| The low 32 bits of a * b. Taking the low halves as signed makes the high half of every small
| number zero, negative or not, and a zero half needs no multiplying.
	.section .text.__coral_multiply,"ax"
	.globl __coral_multiply
__coral_multiply:
	move.w %d0,%a0                  | moving a word to an address register extends its sign
	move.w %d1,%a1
	cmp.l %a0,%d0
	bne.s 2f
	cmp.l %a1,%d1
	bne.s 1f
	muls %d1,%d0
	rts
1:	exg %d0,%d1
	exg %a0,%a1
2:	move.l %d0,%d2
	sub.l %a0,%d2
	swap %d2
	muls %d1,%d2                    | ah * bl
	sub.l %a1,%d1
	beq.s 3f
	swap %d1
	muls %d0,%d1                    | bh * al
	add.w %d1,%d2
3:	swap %d2
	clr.w %d2
	move.w %a1,%d1
	muls %d1,%d0
	add.l %d2,%d0
	rts

| All of a * b, in d0:d1. Read as unsigned, a negative operand is 2^32 too big, so the unsigned
| product's high word is too big by the other operand.
	.section .text.__coral_wide_multiply,"ax"
	.globl __coral_wide_multiply
__coral_wide_multiply:
	moveq #0,%d2
	tst.l %d0
	bpl.s 1f
	move.l %d1,%d2
1:	tst.l %d1
	bpl.s 2f
	add.l %d0,%d2
2:	move.l %d2,%a0
	bsr.w __coral_wide_unsigned
	sub.l %a0,%d0
	rts

| The same, for unsigned operands. Changes d2, d3 and a1.
	.section .text.__coral_wide_unsigned,"ax"
	.globl __coral_wide_unsigned
__coral_wide_unsigned:
	move.l %d0,%d2
	swap %d2
	mulu %d1,%d2                    | ah * bl
	move.l %d1,%d3
	swap %d3
	move.w %d3,%a1
	mulu %d0,%d3                    | al * bh
	mulu %d0,%d1                    | al * bl
	add.l %d3,%d2                   | the carry waits in X, which MULU leaves alone
	swap %d0
	move.w %a1,%d3
	mulu %d3,%d0                    | ah * bh
	moveq #0,%d3
	addx.w %d3,%d3
	swap %d3
	swap %d2
	move.w %d2,%d3
	clr.w %d2
	add.l %d2,%d1
	addx.l %d3,%d0
	rts

| a * b / 2^16, rounded. Only the middle 32 bits of the product are formed.
	.section .text.__coral_fixed_multiply_16,"ax"
	.globl __coral_fixed_multiply_16
__coral_fixed_multiply_16:
	move.w %d0,%d2
	mulu %d1,%d2
	add.l #0x8000,%d2               | al * bl, and the half that rounds
	clr.w %d2
	swap %d2
	cmp.l %d0,%d1
	bcs.s 1f
	exg %d0,%d1                     | if either has no high half, it is now b
1:	move.l %d0,%d3
	swap %d3
	mulu %d1,%d3
	add.l %d3,%d2                   | ah * bl
	move.l %d1,%d3
	swap %d3
	tst.w %d3
	beq.s 2f
	move.w %d3,%a0
	mulu %d0,%d3
	add.l %d3,%d2                   | al * bh
	move.w %a0,%d3
	swap %d0
	mulu %d0,%d3                    | ah * bh
	swap %d0
	tst.l %d1                       | correct for signs, as in wide_multiply
	bpl.s 2f
	sub.w %d0,%d3
2:	tst.l %d0
	bpl.s 3f
	sub.w %d1,%d3
3:	swap %d2
	add.w %d3,%d2
	swap %d2
	move.l %d2,%d0
	rts

| a * b / 2^d2, rounded: wide_multiply written out, as two calls would add a fifth to its time, and
| then a shift. The last bit shifted out lands in X, and adding it is the rounding.
	.section .text.__coral_fixed_multiply,"ax"
	.globl __coral_fixed_multiply
__coral_fixed_multiply:
	move.w %d2,%a0
	moveq #0,%d3
	tst.l %d0
	bpl.s 1f
	move.l %d1,%d3
1:	tst.l %d1
	bpl.s 2f
	add.l %d0,%d3
2:	move.l %d3,%a1
	move.l %d0,%d2
	swap %d2
	move.l %d1,%d3
	swap %d3
	move.w %d2,%d4
	mulu %d3,%d4                    | ah * bh
	sub.l %a1,%d4
	mulu %d1,%d2                    | ah * bl
	mulu %d0,%d3                    | al * bh
	mulu %d1,%d0                    | al * bl
	moveq #0,%d1
	add.l %d3,%d2
	addx.w %d1,%d1
	swap %d1
	swap %d2
	move.w %d2,%d1
	clr.w %d2
	add.l %d2,%d0
	addx.l %d1,%d4                  | the product is in d4:d0
	move.w %a0,%d2
	moveq #32,%d3
	sub.w %d2,%d3
	bmi.s 3f
	lsl.l %d3,%d4
	lsr.l %d2,%d0
	addx.l %d4,%d0
	rts
3:	neg.w %d3
	moveq #0,%d0
	asr.l %d3,%d4
	addx.l %d4,%d0
	rts
