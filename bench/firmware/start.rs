//! What every program of table W shares: an entry point that measures the stack of `work`.
//!
//! The programs are built for thumbv6m, and run as Linux processes under qemu. So this paints the
//! stack that it is given, and writes the depth and the answer with Linux's calls, as two words.

#[panic_handler]
fn panic(_: &core::panic::PanicInfo) -> ! {
    // SAFETY: it ends the process.
    unsafe { core::arch::asm!("movs r0, #1", "movs r7, #1", "svc #0", options(noreturn)) }
}

core::arch::global_asm!(
    ".global _start",
    ".thumb_func",
    "_start:",
    // Paint the 64 KiB below the stack pointer, from r4 up.
    "mov r6, sp",
    "ldr r4, =0x10000",
    "subs r4, r6, r4",
    "ldr r5, =0xC5A3E187",
    "mov r0, r4",
    "1: stm r0!, {{r5}}",
    "cmp r0, r6",
    "bne 1b",
    // The input is the process's one argument.
    "ldr r0, [sp, #8]",
    "movs r1, #0",
    "2: ldrb r2, [r0, r1]",
    "adds r1, #1",
    "cmp r2, #0",
    "bne 2b",
    "subs r1, #1",
    "bl {enter}",
    "mov r1, r0",
    // Find the lowest word that has changed.
    "3: ldm r4!, {{r2}}",
    "cmp r2, r5",
    "beq 3b",
    "subs r0, r6, r4",
    "adds r0, #4",
    "push {{r0, r1}}",
    // write(1, sp, 8), then exit(0).
    "movs r0, #1",
    "mov r1, sp",
    "movs r2, #8",
    "movs r7, #4",
    "svc #0",
    "movs r0, #0",
    "movs r7, #1",
    "svc #0",
    ".ltorg",
    ".size _start, . - _start",
    enter = sym enter,
);

unsafe extern "C" fn enter(text: *const u8, length: usize) -> usize {
    // SAFETY: these are the bytes of an argument that the benchmark gave as a `str`.
    crate::work(unsafe {
        core::str::from_utf8_unchecked(core::slice::from_raw_parts(text, length))
    })
}
