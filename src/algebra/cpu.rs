//! The one run-time choice of vector instructions.
//!
//! A plain x86-64 build has not even a population count, so each inner loop is compiled once for
//! every level. All versions do the same integer arithmetic and agree exactly.

use std::sync::LazyLock;

/// The environment variable that names a level other than the highest.
pub const OVERRIDE: &str = "LCDCERT_INSTRUCTIONS";

/// Each level includes those before it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Level {
    Portable,
    Popcnt,
    Avx2,
    Avx512,
}

/// A level that this processor has.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Instructions(Level);

impl Instructions {
    /// Every level that runs here, from the lowest.
    pub fn available() -> Vec<Instructions> {
        #[cfg(target_arch = "x86_64")]
        let detected = {
            use std::arch::is_x86_feature_detected as has;
            let wide = has!("avx512bw") && has!("avx512vl") && has!("avx512vpopcntdq");
            [true, has!("popcnt"), has!("avx2") && has!("bmi1") && has!("bmi2"), wide]
        };
        #[cfg(not(target_arch = "x86_64"))]
        let detected = [true];
        let levels = [Level::Portable, Level::Popcnt, Level::Avx2, Level::Avx512];
        levels.into_iter().zip(detected).map_while(|(l, has)| has.then_some(Self(l))).collect()
    }

    /// The level that [`OVERRIDE`] names, or else the highest.
    pub fn requested() -> Result<Instructions, String> {
        let available = Instructions::available();
        let wanted = std::env::var_os(OVERRIDE).unwrap_or_default();
        let found = available.iter().rfind(|cpu| wanted.is_empty() || wanted == *cpu.name());
        found.copied().ok_or_else(|| {
            let names = Vec::from_iter(available.iter().map(|cpu| cpu.name())).join(", ");
            format!("{OVERRIDE}: expected a level of this processor ({names}), found {wanted:?}")
        })
    }

    /// What every kernel of this process uses. The program refuses a bad override when it starts;
    /// the library then runs the portable code.
    #[inline]
    pub fn chosen() -> Instructions {
        static CHOSEN: LazyLock<Instructions> =
            LazyLock::new(|| Instructions::requested().unwrap_or(Instructions(Level::Portable)));
        *CHOSEN
    }

    /// # Safety
    /// The processor must have the level.
    #[inline(always)]
    pub(crate) unsafe fn assumed(level: Level) -> Instructions {
        Instructions(level)
    }

    #[inline(always)]
    pub fn level(self) -> Level {
        self.0
    }

    pub fn name(self) -> String {
        format!("{:?}", self.0).to_lowercase()
    }
}

/// Defines a function whose body, with all that is inlined into it, uses the chosen instructions.
/// In `fn name[cpu](…)` the body knows them as `cpu`, which is a constant in each version. In
/// `fn name<L>(…)`, `L` is any limb.
macro_rules! kernel {
    ($(#[$note:meta])* $scope:vis fn $name:ident $(<$limb:ident>)? $([$cpu:ident])? ($($arg:ident: $kind:ty),* $(,)?) $(-> $result:ty)? $body:block) => {
        $(#[$note])*
        $scope fn $name $(<$limb: $crate::check::rules::limb::Limb>)?($($arg: $kind),*) $(-> $result)? {
            use $crate::algebra::cpu::{Instructions, Level};

            #[inline(always)]
            fn body $(<$limb: $crate::check::rules::limb::Limb>)?(_cpu: Instructions, $($arg: $kind),*) $(-> $result)? {
                $(let $cpu = _cpu;)?
                $body
            }
            #[cfg_attr(target_arch = "x86_64", target_feature(enable = "popcnt,bmi1,bmi2,avx512bw,avx512vl,avx512vpopcntdq"))]
            unsafe fn avx512 $(<$limb: $crate::check::rules::limb::Limb>)?($($arg: $kind),*) $(-> $result)? {
                body $(::<$limb>)?(unsafe { Instructions::assumed(Level::Avx512) }, $($arg),*)
            }
            #[cfg_attr(target_arch = "x86_64", target_feature(enable = "popcnt,bmi1,bmi2,avx2"))]
            unsafe fn avx2 $(<$limb: $crate::check::rules::limb::Limb>)?($($arg: $kind),*) $(-> $result)? {
                body $(::<$limb>)?(unsafe { Instructions::assumed(Level::Avx2) }, $($arg),*)
            }
            #[cfg_attr(target_arch = "x86_64", target_feature(enable = "popcnt"))]
            unsafe fn popcnt $(<$limb: $crate::check::rules::limb::Limb>)?($($arg: $kind),*) $(-> $result)? {
                body $(::<$limb>)?(unsafe { Instructions::assumed(Level::Popcnt) }, $($arg),*)
            }
            // SAFETY: each version needs its own level only, and the chosen one was detected.
            match Instructions::chosen().level() {
                Level::Avx512 => unsafe { avx512 $(::<$limb>)?($($arg),*) },
                Level::Avx2 => unsafe { avx2 $(::<$limb>)?($($arg),*) },
                Level::Popcnt => unsafe { popcnt $(::<$limb>)?($($arg),*) },
                Level::Portable => body $(::<$limb>)?(unsafe { Instructions::assumed(Level::Portable) }, $($arg),*),
            }
        }
    };
}

pub(crate) use kernel;
