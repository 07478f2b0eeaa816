| The start and end of every program, and its way to Linux. A system call takes its number in d0
| and its arguments from d1 up.

	.section .text._start,"ax"
	.globl _start
_start:
	move.l %sp,.Lstack_top
| Each ABSOLUTE declaration has left an address and a size in the section coral_absolute.
	.weak __start_coral_absolute
	.weak __stop_coral_absolute
	lea __start_coral_absolute,%a2
1:	cmp.l #__stop_coral_absolute,%a2
	beq.s 2f
	movem.l .Lmap,%d0/%d3-%d5/%a0
	move.l (%a2)+,%d1
	move.l (%a2)+,%d2
	trap #0
	bra.s 1b
| A bad address raises SIGSEGV. Its handler needs a stack of its own, as ours may be what is full.
2:	lea .Lsignal_calls,%a2
	movem.l (%a2)+,%d0-%d2
	trap #0
	movem.l (%a2)+,%d0-%d4
	trap #0
	jsr __coral_main
	moveq #0,%d1
.Lexit:
	moveq #1,%d0
	trap #0

| The handler's third argument holds the registers as they were at the fault.
.Lbad_address:
	move.l 12(%sp),%a0
	move.l .Lstack_top,%d0
	sub.l 84(%a0),%d0               | how much stack was in use
	lea .Loutside,%a0
	swap %d0
	cmp.w #0x40,%d0
	bcs.s __coral_fail
	lea .Loverflow-.Loutside(%a0),%a0

| Writes the zero-ended message at a0 to standard error, and exits with status 3.
	.globl __coral_fail
__coral_fail:
	move.l %a0,%d2
	moveq #-1,%d3
1:	addq.l #1,%d3
	tst.b (%a0)+
	bne.s 1b
	moveq #4,%d0
	moveq #2,%d1
	trap #0
	moveq #3,%d1
	bra.s .Lexit

| linux(number, a, b, c), under the C convention.
	.section .text.__coral_linux,"ax"
	.globl __coral_linux
__coral_linux:
	move.l %d2,%a0
	move.l %d3,%a1
	movem.l 4(%sp),%d0-%d3
	trap #0
	move.l %a0,%d2
	move.l %a1,%d3
	rts

	.section .rodata._start,"a"
	.balign 2
.Lmap:
	.long 192,7,0x32,-1,0           | mmap2: read, write and run; private, fixed, of no file
.Lsignal_calls:
	.long 186,.Lspare_stack,0       | sigaltstack
	.long 174,11,.Laction,0,8       | rt_sigaction for SIGSEGV
.Lspare_stack:
	.long .Lspare,0,8192
.Laction:
	.long .Lbad_address,0x08000004,0,0,0 | on the spare stack, and with the registers
.Loutside:
	.asciz "run-time error: an address is outside memory\n"
.Loverflow:
	.asciz "run-time error: stack overflow\n"

	.section .bss._start,"aw",@nobits
	.balign 4
.Lstack_top:
	.space 4
.Lspare:
	.space 8192
