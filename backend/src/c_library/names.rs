//! Identifiers that are safe in a header for C and C++.

use rustc_hash::FxHashSet;

/// The keywords of C23, C++23 and GNU C, what compilers predefine, and the lower-case macros and types of the commonest
/// headers.
const RESERVED: &str = "alignas alignof and and_eq asm assert auto bitand bitor bool break case catch char char8_t char16_t \
    char32_t class co_await co_return co_yield compl complex concept const const_cast consteval constexpr constinit \
    continue decltype default delete do double dynamic_cast else enum errno explicit export extern false float for friend \
    goto i386 if inline int linux long mutable namespace new noexcept noreturn not not_eq nullptr offsetof operator or \
    or_eq private protected public register reinterpret_cast requires restrict return short signed sizeof static \
    static_assert static_cast stderr stdin stdout struct switch template this thread_local throw true try typedef typeid \
    typename typeof typeof_unqual union unix unsigned using virtual void volatile while xor xor_eq EOF I NULL";

/// The names of one C scope.
#[derive(Default)]
pub struct Names(FxHashSet<String>);

impl Names {
    /// `wanted`, with as many underscores after it as make it new and harmless.
    pub fn fresh(&mut self, wanted: &str) -> String {
        let mut name = wanted.to_owned();
        while is_reserved(&name) || !self.0.insert(name.clone()) {
            name.push('_');
        }
        name
    }

    /// A scope within this one, whose names hide none of these.
    pub fn inner(&self) -> Scope<'_> {
        Scope { outer: self, own: Self::default() }
    }
}

pub struct Scope<'a> {
    outer: &'a Names,
    own: Names,
}

impl Scope<'_> {
    pub fn fresh(&mut self, wanted: &str) -> String {
        loop {
            let name = self.own.fresh(wanted);
            if !self.outer.0.contains(&name) {
                return name;
            }
        }
    }
}

fn is_reserved(name: &str) -> bool {
    let is_limit =
        ["_MIN", "_MAX", "_WIDTH"].iter().any(|end| name.ends_with(end)) && !name.contains(char::is_lowercase);
    let is_type =
        name.ends_with("_t") && ["int", "uint", "size", "ptrdiff", "wchar"].iter().any(|s| name.starts_with(s));
    is_limit || is_type || RESERVED.split(' ').any(|word| word == name)
}
