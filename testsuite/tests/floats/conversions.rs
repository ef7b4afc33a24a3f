//! Compares the library's float conversions with Rust's, on seeded inputs. `Main.m3` answers the questions.

use std::fmt::LowerExp;
use std::path::Path;
use std::str::FromStr;

use fastrand::Rng;
use m3_testsuite::{Outcome, Sandbox};

const SAMPLES: usize = 20_000;

/// Each pair is a line of input and the answer that it must get.
fn check(questions: impl Iterator<Item = (String, String)>) {
    let (inputs, answers): (Vec<_>, Vec<_>) = questions.unzip();
    let cache = Path::new(env!("CARGO_TARGET_TMPDIR")).join("cache");
    let sandbox = Sandbox::new(Path::new(env!("CARGO_BIN_EXE_m3")), &cache);
    sandbox.write("Main.m3", include_str!("Main.m3")).m3("build -o convert").exits_with(0);
    let outcome = Outcome::of(&mut sandbox.command(sandbox.path("convert")), inputs.join("\n").as_bytes());
    let output = outcome.expect("the program runs").exits_with(0).output();
    for ((input, answer), line) in inputs.iter().zip(&answers).zip(output.lines()) {
        assert_eq!(line, answer, "for {input}");
    }
    assert_eq!(output.lines().count(), answers.len());
}

/// Positive finite bit patterns: each power of two with its neighbours, the least denormals, and random ones.
fn patterns(rng: &mut Rng, infinity: u64, samples: usize) -> Vec<u64> {
    let binade = 1 << infinity.trailing_zeros();
    let edges = (1..=infinity / binade).flat_map(|exponent| exponent * binade - 1..=exponent * binade + 1);
    edges.chain(1..100).chain((0..samples).map(|_| rng.u64(1..infinity))).filter(|&bits| bits < infinity).collect()
}

fn singles(rng: &mut Rng) -> Vec<f32> {
    let patterns = patterns(rng, f32::INFINITY.to_bits().into(), SAMPLES);
    patterns.into_iter().map(|bits| f32::from_bits(bits as u32)).collect()
}

fn doubles(rng: &mut Rng, samples: usize) -> Vec<f64> {
    patterns(rng, f64::INFINITY.to_bits(), samples).into_iter().map(f64::from_bits).collect()
}

fn numeral(rng: &mut Rng, max_digits: usize, max_exponent: i32) -> String {
    let mut digits: String = (0..rng.usize(1..=max_digits)).map(|_| rng.digit(10)).collect();
    digits.insert(rng.usize(0..=digits.len()), '.');
    format!("{digits}e{}", rng.i32(-max_exponent..=max_exponent))
}

/// What `Fmt` prints by default. Rust rounds a tie between two shortest numerals up, and `Fmt` to even.
fn shortest<F: LowerExp + FromStr + PartialEq + Copy>(x: F) -> String {
    let mut text = format!("{x:e}");
    let decimals = text.find('e').expect("an exponent").saturating_sub(2);
    let nearest = format!("{x:.decimals$e}");
    if nearest.parse().ok() == Some(x) {
        text = nearest;
    }
    let value: f64 = text.parse().expect("a numeral");
    if !(1e-5..1e6).contains(&value) {
        return text;
    }
    let (mantissa, exponent) = text.split_once('e').expect("an exponent");
    let exponent: isize = exponent.parse().expect("an exponent");
    let (zeros, whole) = (exponent.min(0).unsigned_abs(), exponent.max(0).unsigned_abs() + 1);
    let mut plain = format!("{:0<whole$}", "0".repeat(zeros) + &mantissa.replace('.', ""));
    plain.insert(whole, '.');
    plain.trim_end_matches('.').to_owned()
}

/// The exact numeral halfway between `x` and the next double, as five times their sum over ten.
fn midpoint(x: f64) -> String {
    let [low, high] = [x, x.next_up()].map(|end| format!("{end:01400.1074}").replace('.', "").into_bytes());
    let mut carry = 0;
    let digits = low.iter().zip(&high).rev().map(|(a, b)| {
        let sum = 5 * (a - b'0' + b - b'0') + carry;
        carry = sum / 10;
        char::from(b'0' + sum % 10)
    });
    let mut digits: Vec<char> = digits.collect();
    digits.insert(1075, '.');
    digits.into_iter().rev().collect()
}

fn read_single(text: String) -> (String, String) {
    (format!("s {text}"), format!("{:x}", text.parse::<f32>().expect("a numeral").to_bits()))
}

fn read_double(text: String) -> (String, String) {
    (format!("d {text}"), format!("{:x}", text.parse::<f64>().expect("a numeral").to_bits()))
}

#[test]
fn prints_the_shortest_numeral_that_reads_back() {
    let rng = &mut Rng::with_seed(1);
    let (singles, mut doubles) = (singles(rng), doubles(rng, SAMPLES));
    doubles.extend((0..SAMPLES).filter_map(|_| numeral(rng, 17, 25).parse::<f64>().ok()));
    let singles = singles.into_iter().map(|x| (format!("S {:x}", x.to_bits()), shortest(x)));
    let doubles = doubles.into_iter().filter(|&x| x > 0.0).map(|x| (format!("D {:x}", x.to_bits()), shortest(x)));
    check(singles.chain(doubles));
}

#[test]
fn prints_exact_digits_to_any_precision() {
    let rng = &mut Rng::with_seed(2);
    check(doubles(rng, 2000).into_iter().map(|x| {
        let decimals = if rng.bool() { rng.usize(1..20) } else { rng.usize(20..800) };
        (format!("X {:x} {decimals}", x.to_bits()), format!("{x:.decimals$e}").replace('e', "D"))
    }));
}

#[test]
fn reads_random_numerals() {
    let rng = &mut Rng::with_seed(3);
    check((0..SAMPLES).flat_map(|i| {
        let max_digits = if i % 50 == 0 { 1000 } else { 25 };
        [read_single(numeral(rng, max_digits, 60)), read_double(numeral(rng, max_digits, 350))]
    }));
}

#[test]
fn reads_numerals_at_and_around_midpoints() {
    let rng = &mut Rng::with_seed(4);
    let singles = singles(rng).into_iter().filter(|&x| x < f32::MAX).flat_map(|x| {
        let middle = f64::from(x).midpoint(x.next_up().into());
        [middle.next_down(), middle, middle.next_up()].map(|near| read_single(format!("{near:.120e}")))
    });
    let doubles = doubles(rng, 1000).into_iter().filter(|&x| x < f64::MAX).flat_map(|x| {
        let middle = midpoint(x);
        let digits = middle.trim_end_matches(['0', '.']).len();
        let below = middle.char_indices().map(|(i, c)| if i + 1 == digits { '0' } else { c }).collect();
        [
            (format!("< {middle}"), format!("{:x}", x.to_bits())),
            (format!("> {middle}"), format!("{:x}", x.next_up().to_bits())),
            read_double(format!("{middle}1")),
            read_double(below),
            read_double(middle),
        ]
    });
    check(singles.chain(doubles));
}
