| The conversions between integers and floating values that GCC calls. See gcc.s.

	.section .text.__floatsisf,"ax"
	.weak __floatsisf
__floatsisf:
	lea 1f(%pc),%a0
	bra.w __coral_from_c
1:	moveq #0,%d1
	bra.w __coral_float_from_fixed

	.section .text.__floatsidf,"ax"
	.weak __floatsidf
__floatsidf:
	lea 1f(%pc),%a0
	bra.w __coral_from_c
1:	moveq #32,%d2
	moveq #0,%d1
	bra.w __coral_double_from_long_fixed

	.section .text.__floatunsisf,"ax"
	.weak __floatunsisf
__floatunsisf:
	lea 1f(%pc),%a0
	bra.w __coral_from_c
1:	move.l %d0,%d1
	moveq #0,%d0
	moveq #0,%d2
	bra.w __coral_float_from_long_fixed

	.section .text.__floatunsidf,"ax"
	.weak __floatunsidf
__floatunsidf:
	lea 1f(%pc),%a0
	bra.w __coral_from_c
1:	move.l %d0,%d1
	moveq #0,%d0
	moveq #0,%d2
	bra.w __coral_double_from_long_fixed

	.section .text.__floatdisf,"ax"
	.weak __floatdisf
__floatdisf:
	lea 1f(%pc),%a0
	bra.w __coral_from_c
1:	moveq #0,%d2
	bra.w __coral_float_from_long_fixed

	.section .text.__floatdidf,"ax"
	.weak __floatdidf
__floatdidf:
	lea 1f(%pc),%a0
	bra.w __coral_from_c
1:	moveq #0,%d2
	bra.w __coral_double_from_long_fixed

	.section .text.__fixsfsi,"ax"
	.weak __fixsfsi
__fixsfsi:
	.weak __fixunssfsi
__fixunssfsi:
	lea 1f(%pc),%a0
	bra.w __coral_from_c
1:	bsr.w __coral_float_to_double
	bsr.w __coral_double_truncate
	move.l %d1,%d0
	rts

	.section .text.__fixdfsi,"ax"
	.weak __fixdfsi
__fixdfsi:
	.weak __fixunsdfsi
__fixunsdfsi:
	lea 1f(%pc),%a0
	bra.w __coral_from_c
1:	bsr.w __coral_double_truncate
	move.l %d1,%d0
	rts

	.section .text.__fixsfdi,"ax"
	.weak __fixsfdi
__fixsfdi:
	.weak __fixunssfdi
__fixunssfdi:
	lea 1f(%pc),%a0
	bra.w __coral_from_c
1:	bsr.w __coral_float_to_double
	bra.w __coral_double_truncate

	.section .text.__fixdfdi,"ax"
	.weak __fixdfdi
__fixdfdi:
	.weak __fixunsdfdi
__fixunsdfdi:
	lea __coral_double_truncate(%pc),%a0
	bra.w __coral_from_c

| C converts to an integer by dropping the fraction. The result is in d0:d1.
	.section .text.__coral_double_truncate,"ax"
	.globl __coral_double_truncate
__coral_double_truncate:
	move.l %d0,-(%sp)
	bsr.w __coral_double_unpack
	move.l #1086,%d2
	sub.w %d4,%d2
	bsr.w __coral_long_shift_right
	tst.l (%sp)+
	bpl.s 1f
	neg.l %d1
	negx.l %d0
1:	rts
