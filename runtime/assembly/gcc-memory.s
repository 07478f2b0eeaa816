| The C library functions that GCC calls even where a program does not. See gcc.s.

	.section .text.memcpy,"ax"
	.weak memcpy
memcpy:
	.globl __coral_copy_upward
__coral_copy_upward:
	movem.l 4(%sp),%a0-%a1
	move.l 12(%sp),%d1
	move.l %a0,%d0
	bra.s 2f
1:	move.b (%a1)+,(%a0)+
2:	subq.l #1,%d1
	bcc.s 1b
	move.l %d0,%a0
	rts

	.section .text.memset,"ax"
	.weak memset
memset:
	move.l 4(%sp),%a0
	move.l 12(%sp),%d1
	move.l %a0,%d0
	bra.s 2f
1:	move.b 11(%sp),(%a0)+
2:	subq.l #1,%d1
	bcc.s 1b
	move.l %d0,%a0
	rts

	.section .text.memmove,"ax"
	.weak memmove
memmove:
	movem.l 4(%sp),%a0-%a1
	cmp.l %a1,%a0
	bls.w __coral_copy_upward       | here an overlap does no harm
	move.l 12(%sp),%d1
	move.l %a0,%d0
	add.l %d1,%a0
	add.l %d1,%a1
	bra.s 2f
1:	move.b -(%a1),-(%a0)
2:	subq.l #1,%d1
	bcc.s 1b
	rts

	.section .text.memcmp,"ax"
	.weak memcmp
memcmp:
	movem.l 4(%sp),%a0-%a1
	move.l 12(%sp),%d1
	moveq #0,%d0
1:	subq.l #1,%d1
	bcs.s 2f
	cmpm.b (%a1)+,(%a0)+
	beq.s 1b
	bhi.s 3f
	subq.l #2,%d0
3:	addq.l #1,%d0
2:	rts

	.section .text.strlen,"ax"
	.weak strlen
strlen:
	move.l 4(%sp),%a0
1:	tst.b (%a0)+
	bne.s 1b
	move.l %a0,%d0
	sub.l 4(%sp),%d0
	subq.l #1,%d0
	rts
