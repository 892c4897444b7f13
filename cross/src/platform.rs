//! All that the cases need of a target: a way to print, and a way to stop.

pub use target::{exit, print};

pub fn print_number(number: u32) {
    if number >= 10 {
        print_number(number / 10);
    }
    print(&[b'0' + (number % 10) as u8]);
}

/// The C library on Linux; `host.mjs` on WebAssembly.
#[cfg(any(unix, target_arch = "wasm32"))]
mod target {
    #[cfg_attr(target_arch = "wasm32", link(wasm_import_module = "host"))]
    unsafe extern "C" {
        fn write(file: i32, bytes: *const u8, len: usize) -> isize;
        safe fn _exit(status: i32) -> !;
    }

    pub fn print(bytes: &[u8]) {
        // SAFETY: the pointer and the length are those of a slice.
        unsafe { write(1, bytes.as_ptr(), bytes.len()) };
    }

    pub fn exit(is_success: bool) -> ! {
        _exit((!is_success).into())
    }

    /// A ready-made `core` names this, though nothing unwinds.
    #[unsafe(no_mangle)]
    extern "C" fn rust_eh_personality() {}
}

/// Linux's system calls, which qemu answers even for code that was built for a bare Cortex-M.
#[cfg(all(target_arch = "arm", target_os = "none"))]
mod target {
    const EXIT: usize = 1;
    const WRITE: usize = 4;

    fn call(number: usize, first: usize, bytes: &[u8]) {
        // SAFETY: both calls at most read the slice. The frame pointer, r7, is put back.
        unsafe {
            core::arch::asm!(
                "mov r4, r7", "mov r7, r3", "svc 0", "mov r7, r4",
                inout("r0") first => _, in("r1") bytes.as_ptr(), in("r2") bytes.len(),
                in("r3") number, out("r4") _,
            );
        }
    }

    pub fn print(bytes: &[u8]) {
        call(WRITE, 1, bytes);
    }

    pub fn exit(is_success: bool) -> ! {
        loop {
            call(EXIT, (!is_success).into(), &[]);
        }
    }
}

/// The first serial port of an ATmega, which simavr shows.
#[cfg(target_arch = "avr")]
mod target {
    const STATUS: *mut u8 = 0xC0 as _;
    const CONTROL: *mut u8 = 0xC1 as _;
    const DATA: *mut u8 = 0xC6 as _;
    const IS_READY: u8 = 1 << 5;
    const TRANSMIT: u8 = 1 << 3;

    pub fn print(bytes: &[u8]) {
        for &byte in bytes {
            // SAFETY: these are the port's registers, and nothing else uses it.
            unsafe {
                CONTROL.write_volatile(TRANSMIT);
                while STATUS.read_volatile() & IS_READY == 0 {}
                DATA.write_volatile(byte);
            }
        }
    }

    /// The simulator ends when the chip sleeps with interrupts off.
    pub fn exit(_: bool) -> ! {
        loop {
            // SAFETY: neither instruction touches memory.
            unsafe { core::arch::asm!("cli", "sleep") };
        }
    }
}
