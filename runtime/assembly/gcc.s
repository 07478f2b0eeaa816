| What GCC's objects expect of libgcc and the C library, so that they link with a Coral program.
| Debian's own libgcc needs a 68020. Each is weak, and gives way to one that an object defines.

| Calls the routine at a0 with the caller's arguments in registers, and keeps what C keeps.
	.section .text.__coral_from_c,"ax"
	.globl __coral_from_c
__coral_from_c:
	movem.l %d2-%d4,-(%sp)
	movem.l 16(%sp),%d0-%d3
	jsr (%a0)
	movem.l (%sp)+,%d2-%d4
	rts

	.section .text.__mulsi3,"ax"
	.weak __mulsi3
__mulsi3:
	lea __coral_multiply(%pc),%a0
	bra.w __coral_from_c

	.section .text.__divsi3,"ax"
	.weak __divsi3
__divsi3:
	lea __coral_divide(%pc),%a0
	bra.w __coral_from_c

	.section .text.__udivsi3,"ax"
	.weak __udivsi3
__udivsi3:
	lea __coral_divide_unsigned(%pc),%a0
	bra.w __coral_from_c

	.section .text.__muldi3,"ax"
	.weak __muldi3
__muldi3:
	lea __coral_long_multiply(%pc),%a0
	bra.w __coral_from_c

	.section .text.__divdi3,"ax"
	.weak __divdi3
__divdi3:
	lea __coral_long_divide(%pc),%a0
	bra.w __coral_from_c

	.section .text.__ashldi3,"ax"
	.weak __ashldi3
__ashldi3:
	lea __coral_long_shift_left(%pc),%a0
	bra.w __coral_from_c

	.section .text.__lshrdi3,"ax"
	.weak __lshrdi3
__lshrdi3:
	lea __coral_long_shift_right(%pc),%a0
	bra.w __coral_from_c

	.section .text.__ashrdi3,"ax"
	.weak __ashrdi3
__ashrdi3:
	lea __coral_long_shift_arithmetic(%pc),%a0
	bra.w __coral_from_c

	.section .text.__extendsfdf2,"ax"
	.weak __extendsfdf2
__extendsfdf2:
	lea __coral_float_to_double(%pc),%a0
	bra.w __coral_from_c

	.section .text.__truncdfsf2,"ax"
	.weak __truncdfsf2
__truncdfsf2:
	lea __coral_double_to_float(%pc),%a0
	bra.w __coral_from_c

	.section .text.__addsf3,"ax"
	.weak __addsf3
__addsf3:
	lea __coral_float_add(%pc),%a0
	bra.w __coral_from_c

	.section .text.__subsf3,"ax"
	.weak __subsf3
__subsf3:
	lea __coral_float_subtract(%pc),%a0
	bra.w __coral_from_c

	.section .text.__mulsf3,"ax"
	.weak __mulsf3
__mulsf3:
	lea __coral_float_multiply(%pc),%a0
	bra.w __coral_from_c

	.section .text.__divsf3,"ax"
	.weak __divsf3
__divsf3:
	lea __coral_float_divide(%pc),%a0
	bra.w __coral_from_c

	.section .text.__adddf3,"ax"
	.weak __adddf3
__adddf3:
	lea __coral_double_add(%pc),%a0
	bra.w __coral_from_c

	.section .text.__subdf3,"ax"
	.weak __subdf3
__subdf3:
	lea __coral_double_subtract(%pc),%a0
	bra.w __coral_from_c

	.section .text.__muldf3,"ax"
	.weak __muldf3
__muldf3:
	lea __coral_double_multiply(%pc),%a0
	bra.w __coral_from_c

	.section .text.__divdf3,"ax"
	.weak __divdf3
__divdf3:
	lea __coral_double_divide(%pc),%a0
	bra.w __coral_from_c

	.section .text.__modsi3,"ax"
	.weak __modsi3
__modsi3:
	lea 1f(%pc),%a0
	bra.w __coral_from_c
1:	bsr.w __coral_divide
	move.l %d1,%d0
	rts

	.section .text.__umodsi3,"ax"
	.weak __umodsi3
__umodsi3:
	lea 1f(%pc),%a0
	bra.w __coral_from_c
1:	bsr.w __coral_divide_unsigned
	move.l %d1,%d0
	rts

	.section .text.__moddi3,"ax"
	.weak __moddi3
__moddi3:
	lea 1f(%pc),%a0
	bra.w __coral_from_c
1:	movem.l %d0-%d3,-(%sp)
	bsr.w __coral_long_divide
	movem.l 8(%sp),%d2-%d3
	bsr.w __coral_long_multiply
	move.l %d0,%d2
	move.l %d1,%d3
	movem.l (%sp)+,%d0-%d1/%a0-%a1
	bra.w __coral_long_subtract

	.section .text.__udivdi3,"ax"
	.weak __udivdi3
__udivdi3:
	lea 1f(%pc),%a0
	bra.w __coral_from_c
1:	movem.l %d5-%d6,-(%sp)
	bsr.w __coral_long_divide_unsigned
	movem.l (%sp)+,%d5-%d6
	rts

	.section .text.__umoddi3,"ax"
	.weak __umoddi3
__umoddi3:
	lea 1f(%pc),%a0
	bra.w __coral_from_c
1:	movem.l %d5-%d6,-(%sp)
	bsr.w __coral_long_divide_unsigned
	move.l %d4,%d0
	move.l %d5,%d1
	movem.l (%sp)+,%d5-%d6
	rts

| GCC tests the sign of a comparison, and wants a NaN to fail whichever test it has in mind.
	.section .text.__ltsf2,"ax"
	.weak __ltsf2
__ltsf2:
	.weak __lesf2
__lesf2:
	.weak __eqsf2
__eqsf2:
	.weak __nesf2
__nesf2:
	lea __coral_float_compare(%pc),%a0
	bra.w __coral_from_c

	.section .text.__gtsf2,"ax"
	.weak __gtsf2
__gtsf2:
	.weak __gesf2
__gesf2:
	lea 1f(%pc),%a0
	bra.w __coral_from_c
1:	bsr.w __coral_float_compare
	cmp.w #2,%d0
	bne.s 2f
	moveq #-1,%d0
2:	rts

	.section .text.__ltdf2,"ax"
	.weak __ltdf2
__ltdf2:
	.weak __ledf2
__ledf2:
	.weak __eqdf2
__eqdf2:
	.weak __nedf2
__nedf2:
	lea __coral_double_compare(%pc),%a0
	bra.w __coral_from_c

	.section .text.__gtdf2,"ax"
	.weak __gtdf2
__gtdf2:
	.weak __gedf2
__gedf2:
	lea 1f(%pc),%a0
	bra.w __coral_from_c
1:	bsr.w __coral_double_compare
	cmp.w #2,%d0
	bne.s 2f
	moveq #-1,%d0
2:	rts
