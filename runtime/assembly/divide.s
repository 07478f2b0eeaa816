| Quotients of 32-bit values, from DIVU, which divides 32 bits by 16 if the quotient fits 16.

| d0 / d1 toward zero in d0, and the remainder in d1.
	.section .text.__coral_divide,"ax"
	.globl __coral_divide
__coral_divide:
	tst.l %d1
	bmi.s .Lnegative_divisor
.Lsigned_dividend:
	tst.l %d0
	bmi.s .Lnegative_dividend
| The same, for unsigned operands. Changes d2, a0 and a1.
	.globl __coral_divide_unsigned
__coral_divide_unsigned:
	cmp.l #0xffff,%d1
	bhi.s .Lwide_divisor
	moveq #0,%d2
	divu %d1,%d0
	bvs.s 2f
1:	move.w %d0,%d2
	swap %d0
	move.w %d0,%d1
	move.l %d2,%d0
	rts
| Long division, with two 16-bit digits.
2:	move.w %d0,%a0
	clr.w %d0
	swap %d0
	divu %d1,%d0
	move.w %d0,%d2
	swap %d2
	move.w %a0,%d0
	divu %d1,%d0
	bra.s 1b

.Lnegative_divisor:
	neg.l %d1
	bsr.s .Lsigned_dividend
	neg.l %d0
	rts
.Lnegative_dividend:
	neg.l %d0
	bsr.s __coral_divide_unsigned
	neg.l %d0
	neg.l %d1
	rts

| Dividing by the divisor's top 16 bits gives the quotient, or one too many.
.Lwide_divisor:
	sub.l %d1,%d0
	bcs.s 4f
	cmp.l %d1,%d0
	bcs.s 5f
	move.l %d0,%a0
	move.l %d1,%a1
	bra.s 2f
1:	lsr.l #4,%d0
	lsr.l #4,%d1
2:	cmp.l #0x80000,%d1
	bcc.s 1b
	bra.s 6f
3:	lsr.l #1,%d0
	lsr.l #1,%d1
6:	cmp.l #0xffff,%d1
	bhi.s 3b
	divu %d1,%d0
	and.l #0xffff,%d0
	move.l %a1,%d1
	mulu %d0,%d1
	sub.l %d1,%a0
	move.l %a1,%d2
	swap %d2
	mulu %d0,%d2
	swap %d2
	clr.w %d2
	move.l %a0,%d1
	sub.l %d2,%d1
	bmi.s 7f
	addq.l #1,%d0                   | for the divisor that was taken off at the start
	rts
7:	add.l %a1,%d1
	rts
4:	add.l %d0,%d1                   | the quotient is 0
	moveq #0,%d0
	rts
5:	move.l %d0,%d1                  | the quotient is 1
	moveq #1,%d0
	rts

| d0 * 2^d2 / d1, rounded. It divides the magnitudes, and goes on for d2 more bits.
	.section .text.__coral_fixed_divide,"ax"
	.globl __coral_fixed_divide
__coral_fixed_divide:
	move.l %d0,%d3
	eor.l %d1,%d3
	move.l %d3,-(%sp)               | the sign of the result
	tst.l %d0
	bpl.s 1f
	neg.l %d0
1:	tst.l %d1
	bpl.s 2f
	neg.l %d1
2:	move.l %d1,%d3
	move.w %d2,-(%sp)
	bsr.w __coral_divide_unsigned
	move.w (%sp)+,%d2
	cmp.w #16,%d2
	bcs.s 4f
	cmp.l #0xffff,%d3
	bhi.s 4f
	swap %d1                        | a narrow divisor gives 16 bits at once
	divu %d3,%d1
	swap %d0
	move.w %d1,%d0
	clr.w %d1
	swap %d1
	sub.w #16,%d2
	bra.s 4f
3:	add.l %d0,%d0
	add.l %d1,%d1
	cmp.l %d3,%d1
	bcs.s 4f
	sub.l %d3,%d1
	addq.w #1,%d0
4:	dbra %d2,3b
	add.l %d1,%d1                   | twice the remainder, against the divisor
	tst.l (%sp)+
	bmi.s 6f
	cmp.l %d3,%d1
	bcs.s 5f
	addq.l #1,%d0
5:	rts
6:	neg.l %d0
	cmp.l %d3,%d1
	bls.s 5b                        | a tie goes upward, so here toward zero
	subq.l #1,%d0
	rts
