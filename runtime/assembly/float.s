| FLOATING arithmetic: IEEE 754 binary32, with operands a in d0 and b in d1.
|
| These routines are quick for ordinary numbers. Infinities, NaNs, subnormals and results near
| them are done in binary64, which has so many more digits that rounding twice does no harm.
|
| To take a number apart, double it, which drops the sign, and rotate it by 8. The exponent is then
| the low byte. Putting a 1 there and rotating back by 1 gives the significand, from bit 31 down.

	.section .text.__coral_float_subtract,"ax"
	.globl __coral_float_subtract
__coral_float_subtract:
	bchg #31,%d1
	.globl __coral_float_add
__coral_float_add:
	move.l %d0,%d2
	add.l %d2,%d2
	move.l %d1,%d3
	add.l %d3,%d3
	cmp.l %d3,%d2
	bcc.s 1f
	exg %d0,%d1                     | now a has the greater magnitude, and the sign of the sum
	exg %d2,%d3
1:	move.l %d0,%a0
	move.l %d1,%a1
	rol.l #8,%d2
	rol.l #8,%d3
	cmp.b #254,%d2
	bcc.s .Lslow_add
	tst.b %d3
	beq.s .Ladd_tiny
	eor.l %d0,%d1                   | bit 31 says whether the signs differ
	move.b %d2,%d1
	sub.b %d3,%d1
	cmp.b #25,%d1
	bhi.s .Ladded                   | b is too small to matter
	move.b %d2,%d0
	move.b #1,%d2
	ror.l #1,%d2
	move.b #1,%d3
	ror.l #1,%d3
	lsr.l %d1,%d3
| Bits shifted out matter only if they are all that keeps the sum off a tie.
	moveq #0x3f,%d4
	and.b %d3,%d4
	beq.s .Lkeep_lost_bits
.Laligned:
	tst.l %d1
	bmi.s .Lsigns_differ
	add.l %d3,%d2
	bcc.s .Lpack
	roxr.l #1,%d2
	bcc.s 1f
	or.b #1,%d2
1:	addq.b #1,%d0

| Rounds the significand in d2, and joins it to the sign and the low-byte exponent of d0.
	.globl __coral_float_pack
__coral_float_pack:
.Lpack:
	add.l #0x80,%d2
	bcs.s 3f
1:	tst.b %d2
	beq.s 4f
2:	add.l %d2,%d2
	move.b %d0,%d2
	ror.l #8,%d2
	add.l %d0,%d0
	roxr.l #1,%d2
	move.l %d2,%d0
.Ladded:
	rts
3:	addq.b #1,%d0                   | it has rounded up to the next power of two
	bra.s 1b
4:	and.w #0xfeff,%d2               | a tie goes to the even side
	bra.s 2b

.Ladd_tiny:
	tst.l %d3
	bne.s .Lslow_add
	tst.l %d2
	bne.s .Ladded                   | a + 0
.Lslow_add:
	pea __coral_double_add(%pc)
	bra.w __coral_float_by_double

.Lsigns_differ:
	sub.l %d3,%d2
	bmi.s .Lpack
	beq.s 2f
1:	subq.b #1,%d0
	beq.s .Lslow_add
	add.l %d2,%d2
	bpl.s 1b
	bra.s .Lpack
2:	moveq #0,%d0
	rts

.Lkeep_lost_bits:
	subq.b #8,%d1
	bls.w .Laligned
	move.l %a1,%d4
	neg.b %d1
	add.b #32,%d1
	lsl.l %d1,%d4
	beq.w .Laligned
	addq.b #1,%d3
	bra.w .Laligned

| Applies the binary64 routine whose address is on the stack to a0 and a1.
	.section .text.__coral_float_by_double,"ax"
	.globl __coral_float_by_double
__coral_float_by_double:
	move.l %a0,-(%sp)
	move.l %a1,%d0
	bsr.w __coral_float_to_double
	move.l (%sp),%d2
	movem.l %d0-%d1,-(%sp)
	move.l %d2,%d0
	bsr.w __coral_float_to_double
	movem.l (%sp)+,%d2-%d3/%a0-%a1
	jsr (%a1)
	bra.w __coral_double_to_float

	.section .text.__coral_float_multiply,"ax"
	.globl __coral_float_multiply
__coral_float_multiply:
	move.l %d0,%a0
	move.l %d1,%a1
	move.l %d0,%d2
	add.l %d2,%d2
	rol.l #8,%d2
	move.l %d1,%d3
	add.l %d3,%d3
	rol.l #8,%d3
	eor.l %d1,%d0
	clr.w %d0
	moveq #0,%d1
	move.b %d2,%d0
	subq.b #1,%d0
	cmp.b #254,%d0
	bcc.s .Lunusual_product
	move.b %d3,%d1
	subq.b #1,%d1
	cmp.b #254,%d1
	bcc.s .Lunusual_product
	add.w %d1,%d0
	sub.w #126,%d0
	cmp.w #253,%d0
	bcc.s .Lslow_multiply
	move.b #1,%d2
	ror.l #1,%d2
	move.b #1,%d3
	ror.l #1,%d3
	move.w %d2,%d1
	mulu %d3,%d1
	swap %d1                        | al * bl, whose low half is zero
	swap %d2
	move.w %d2,%d4
	mulu %d3,%d4
	add.l %d4,%d1                   | ah * bl
	swap %d3
	move.w %d3,%d4
	swap %d2
	mulu %d2,%d4                    | bh * al
	swap %d2
	mulu %d3,%d2                    | ah * bh
	add.l %d4,%d1
	move.w %d1,%d3
	clr.w %d1
	addx.w %d1,%d1
	swap %d1
	add.l %d1,%d2
	bmi.s 1f
	add.l %d2,%d2
	subq.b #1,%d0
1:	addq.b #2,%d0
	tst.w %d3
	beq.w __coral_float_pack
	or.b #1,%d2                     | the product is not exact
	bra.w __coral_float_pack
.Lunusual_product:
	cmp.b #255,%d2
	beq.s .Lslow_multiply
	cmp.b #255,%d3
	beq.s .Lslow_multiply
	and.l #0x80000000,%d0           | zero times a finite number
	tst.l %d2
	beq.s 1f
	tst.l %d3
	bne.s .Lslow_multiply
1:	rts
.Lslow_multiply:
	pea __coral_double_multiply(%pc)
	bra.w __coral_float_by_double

	.section .text.__coral_float_divide,"ax"
	.globl __coral_float_divide
__coral_float_divide:
	move.l %d0,%a0
	move.l %d1,%a1
	move.l %d0,%d2
	add.l %d2,%d2
	rol.l #8,%d2
	move.l %d1,%d3
	add.l %d3,%d3
	rol.l #8,%d3
	eor.l %d1,%d0
	clr.w %d0
	moveq #0,%d1
	move.b %d3,%d1
	subq.b #1,%d1
	cmp.b #254,%d1
	bcc.s .Lslow_divide
	move.b %d2,%d0
	subq.b #1,%d0
	cmp.b #254,%d0
	bcc.s .Lunusual_dividend
	sub.w %d1,%d0
	add.w #125,%d0
	cmp.w #253,%d0
	bcc.s .Lslow_divide
	move.b #1,%d2
	ror.l #1,%d2
	move.b #1,%d3
	ror.l #1,%d3
	bsr.s .Lquotient_digit
	swap %d1
	bsr.s .Lquotient_digit
	add.w %d1,%d1
	tst.l %d1
	bmi.s 1f
	add.l %d1,%d1
	subq.b #1,%d0
1:	addq.b #2,%d0
	exg %d1,%d2
	tst.l %d1
	beq.w __coral_float_pack
	or.b #1,%d2                     | the quotient is not exact
	bra.w __coral_float_pack
.Lunusual_dividend:
	tst.l %d2
	bne.s .Lslow_divide
	and.l #0x80000000,%d0
	rts
.Lslow_divide:
	pea __coral_double_divide(%pc)
	bra.w __coral_float_by_double

| 15 more bits of d2 / d3 in d1. DIVU guesses from the divisor's high half, never too low.
.Lquotient_digit:
	lsr.l #1,%d2
	swap %d3
	divu %d3,%d2
	swap %d3
	move.w %d2,%d1
	clr.w %d2
	move.w %d1,%d4
	mulu %d3,%d4
	sub.l %d4,%d2
	bcc.s 2f
1:	subq.w #1,%d1
	add.l %d3,%d2
	bcc.s 1b
2:	rts

| Once negative values are put in two's complement, floating values are ordered as integers are.
	.section .text.__coral_float_compare,"ax"
	.globl __coral_float_compare
__coral_float_compare:
	move.l #0xff000000,%a0
	move.l %d0,%d2
	add.l %d2,%d2
	cmp.l %a0,%d2
	bhi.s 4f
	move.l %d1,%d2
	add.l %d2,%d2
	cmp.l %a0,%d2
	bhi.s 4f
	bclr #31,%d0
	beq.s 1f
	neg.l %d0
1:	bclr #31,%d1
	beq.s 2f
	neg.l %d1
2:	sub.l %d1,%d0
	beq.s 5f
	blt.s 3f
	moveq #1,%d0
	rts
3:	moveq #-1,%d0
	rts
4:	moveq #2,%d0
5:	rts
