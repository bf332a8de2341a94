//! The Pareto front of duty against pressure drop.

/// The items that no other beats in both size of duty and pressure drop, by rising pressure drop.
pub fn front<T>(items: &[T], duty_and_drop: impl Fn(&T) -> (f64, f64)) -> Vec<&T> {
    let measure = |item: &T| {
        let (duty, drop) = duty_and_drop(item);
        (duty.abs(), drop)
    };
    let mut front: Vec<&T> = items.iter().collect();
    front.sort_by(|a, b| {
        let (a, b) = (measure(a), measure(b));
        a.1.total_cmp(&b.1).then(b.0.total_cmp(&a.0))
    });
    let mut most = f64::NEG_INFINITY;
    front.retain(|item| {
        let (duty, before) = (measure(item).0, most);
        most = most.max(duty);
        duty > before
    });
    front
}

#[cfg(test)]
mod tests {
    #[test]
    fn beaten_points_are_left_out_and_a_condenser_counts_by_size() {
        let points = [(-5.0, 3.0), (-4.0, 1.0), (-4.5, 3.0), (-3.0, 2.0), (-5.0, 4.0), (-7.0, 9.0)];
        assert_eq!(
            super::front(&points, |&point| point),
            [&(-4.0, 1.0), &(-5.0, 3.0), &(-7.0, 9.0)]
        );
    }
}
