//! What Linux's list of this process's mappings says about a range of addresses.

use std::fs::File;
use std::io::{BufRead, BufReader};
use std::ops::Range;

/// Whether all of the range is listed as private anonymous memory. It is not if there is no list.
pub fn is_private(range: Range<usize>) -> bool {
    cfg!(target_os = "linux")
        && File::open("/proc/self/maps")
            .is_ok_and(|file| lists_private(BufReader::new(file), range))
}

/// The lines are in the order of their addresses.
fn lists_private(list: impl BufRead, mut rest: Range<usize>) -> bool {
    // A file's name need not be UTF-8.
    for line in list.split(b'\n').map_while(Result::ok) {
        let Some((mapping, private)) = parse(&String::from_utf8_lossy(&line)) else {
            return false;
        };
        if mapping.end <= rest.start {
            continue;
        }
        if mapping.start > rest.start || !private {
            return false;
        }
        rest.start = mapping.end;
        if rest.is_empty() {
            return true;
        }
    }
    false
}

/// A mapping's addresses, and whether it is private and has no file behind it.
fn parse(line: &str) -> Option<(Range<usize>, bool)> {
    let mut fields = line.split_ascii_whitespace();
    let [addresses, access, _offset, device, inode] = std::array::from_fn(|_| fields.next());
    let (start, end) = addresses?.split_once('-')?;
    let address = |digits| usize::from_str_radix(digits, 16).ok();
    let private = access?.ends_with('p') && device? == "00:00" && inode? == "0";
    Some((address(start)?..address(end)?, private))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_range_is_private_only_if_every_part_is_listed_so() {
        let list = b"1000-2000 rw-p 00000000 08:01 77     /a file/\xff\n\
            2000-4000 rw-p 00000000 00:00 0      [heap]\n\
            4000-5000 rw-p 00000000 00:00 0 \n\
            6000-7000 rw-p 00000000 00:00 0 \n\
            7000-8000 rw-s 00000000 00:00 0 \n\
            8000-9000 rw-p 00000000 00:00 5      /memfd:pages (deleted)\n\
            9000-a000 rw-p 00000000 00:01 0      /SYSV00000000 (deleted)\n\
            a000-b000 rw-p 00000000 00:00 0 \n";
        let is_private =
            |pages: Range<usize>| lists_private(&list[..], pages.start << 12..pages.end << 12);
        for pages in [2..3, 3..5, 6..7, 10..11] {
            assert!(is_private(pages.clone()), "{pages:?}");
        }
        for pages in [0..1, 1..3, 4..7, 6..8, 8..9, 9..10, 10..12] {
            assert!(!is_private(pages.clone()), "{pages:?}");
        }
    }

    #[test]
    fn a_list_that_cannot_be_understood_shows_nothing_private() {
        for list in ["", "0-9000 rw-p", "all rw-p 0 00:00 0"] {
            assert!(!lists_private(list.as_bytes(), 0x1000..0x2000));
        }
    }

    #[test]
    #[cfg(target_os = "linux")]
    fn the_heap_is_private_and_the_program_is_not() {
        let of = |bytes: &[u8]| bytes.as_ptr().addr()..bytes.as_ptr().addr() + bytes.len();
        assert!(is_private(of(&vec![7; 1 << 20])));
        assert!(!is_private(of(b"a constant")));
    }
}
