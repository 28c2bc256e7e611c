//! The colours by which a member tells their personas apart.

use crate::base::Handle;

/// The number of colours, which lie evenly around the colour wheel.
const COUNT: u8 = 12;

/// A persona's colour. Only its owner sees it, because a colour that was picked to differ from the
/// others would show that there are others.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Colour(u8);

impl Colour {
    /// Returns every colour, in the order of the wheel.
    pub fn all() -> impl Iterator<Item = Self> {
        (0..COUNT).map(Self)
    }

    pub fn from_number(number: i32) -> Option<Self> {
        Self::all().find(|colour| colour.number() == number)
    }

    /// Returns the colour's place on the wheel, which forms, the style sheet and the database use.
    pub fn number(self) -> i32 {
        self.0.into()
    }

    /// Returns the colour of a public page. It depends only on the handle, which is public anyway.
    pub fn of_handle(handle: &Handle) -> Self {
        // The factor keeps each page in the colour that it has always had.
        let place = handle.stable_hash() % u32::from(COUNT) * 5 % u32::from(COUNT);
        Self(place.try_into().unwrap_or_default())
    }

    /// Returns the colour that is easiest to tell from those in use, or `None` if none is in use.
    /// Once all are taken, it is one that is used least.
    pub fn apart_from(in_use: &[Self]) -> Option<Self> {
        let merit = |colour: &Self| {
            let nearest = in_use.iter().map(|other| colour.distance(*other)).min();
            let others = in_use.iter().filter(|other| *other != colour).count();
            (nearest, others)
        };
        Self::all().max_by_key(merit).filter(|_| !in_use.is_empty())
    }

    fn distance(self, other: Self) -> u8 {
        let steps = self.0.abs_diff(other.0);
        steps.min(COUNT - steps)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn no_colour_is_used_twice_until_all_are_used() {
        let mut in_use = vec![Colour(2)];
        while in_use.len() < 24 {
            in_use.push(Colour::apart_from(&in_use).unwrap());
        }
        assert_eq!(in_use[1], Colour(8));
        for round in in_use.chunks(12) {
            assert!(Colour::all().all(|colour| round.contains(&colour)));
        }
    }
}
