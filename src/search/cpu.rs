//! Run-time choice of instructions. A plain x86-64 build has no population count, so each inner
//! loop is compiled three times. All versions do the same integer arithmetic and agree exactly.

/// Defines a function whose body, with all that is inlined into it, uses the widest instructions
/// that the processor has.
macro_rules! kernel {
    ($(#[$note:meta])* $scope:vis fn $name:ident($($arg:ident: $kind:ty),* $(,)?) $(-> $result:ty)? $body:block) => {
        $(#[$note])*
        $scope fn $name($($arg: $kind),*) $(-> $result)? {
            #[inline(always)]
            fn portable($($arg: $kind),*) $(-> $result)? $body

            #[cfg(target_arch = "x86_64")]
            {
                use std::arch::is_x86_feature_detected as has;

                #[target_feature(enable = "popcnt,avx512bw,avx512vl,avx512vpopcntdq")]
                fn wide($($arg: $kind),*) $(-> $result)? {
                    portable($($arg),*)
                }
                #[target_feature(enable = "popcnt,avx2")]
                fn narrow($($arg: $kind),*) $(-> $result)? {
                    portable($($arg),*)
                }
                if has!("popcnt") && has!("avx512bw") && has!("avx512vl") && has!("avx512vpopcntdq") {
                    // SAFETY: the processor has every feature that `wide` enables.
                    return unsafe { wide($($arg),*) };
                }
                if has!("popcnt") && has!("avx2") {
                    // SAFETY: the processor has every feature that `narrow` enables.
                    return unsafe { narrow($($arg),*) };
                }
            }
            portable($($arg),*)
        }
    };
}

pub(super) use kernel;
