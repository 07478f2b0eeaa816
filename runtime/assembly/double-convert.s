| Conversions between LONG FLOATING and fixed point. See double.s for packing and unpacking.

| The value d0:d1 / 2^d2.
	.section .text.__coral_double_from_long_fixed,"ax"
	.globl __coral_double_from_long_fixed
__coral_double_from_long_fixed:
	movem.l %d4-%d7,-(%sp)
	move.w #1086,%d4
	sub.w %d2,%d4
	move.l %d0,%d6
	bpl.w __coral_double_pack
	neg.l %d1
	negx.l %d0
	bra.w __coral_double_pack

| d0:d1 * 2^d2, rounded.
	.section .text.__coral_double_to_long_fixed,"ax"
	.globl __coral_double_to_long_fixed
__coral_double_to_long_fixed:
	move.l %d4,-(%sp)
	move.l %d0,%d3
	bsr.w __coral_double_unpack
	add.w %d2,%d4
	neg.w %d4
	add.w #1086,%d4
	ext.l %d4
	move.l %d0,%d2
	exg %d1,%d3
	move.l %d1,%a0                  | the significand is now d2:d3, and this has its sign
	moveq #0,%d0
	moveq #0,%d1
	cmp.w #0,%a0
	bge.s 2f
	neg.l %d3
	negx.l %d2
	negx.l %d1
	negx.l %d0
2:	bsr.w __coral_round_128
	move.l (%sp)+,%d4
	rts
