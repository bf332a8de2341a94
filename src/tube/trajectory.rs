//! A solution along the tube, which can be read at any position.

use super::equations::{Equations, Point, State};
use crate::channel::Region;
use ode_solvers::continuous_output_model::ContinuousOutputModel;

/// The end of one of the integrator's steps.
#[derive(Clone, Copy)]
pub struct Node<'a> {
    pub position: f64,
    pub state: State,
    pub point: Point<'a>,
}

/// The part of a solution within one region.
pub struct Piece<'a> {
    pub region: Region,
    /// Never empty.
    pub nodes: Vec<Node<'a>>,
    /// The integrator's dense output, between the nodes.
    pub dense: ContinuousOutputModel<f64, State>,
}

impl<'a> Piece<'a> {
    pub fn first(&self) -> &Node<'a> {
        &self.nodes[0]
    }

    pub fn last(&self) -> &Node<'a> {
        &self.nodes[self.nodes.len() - 1]
    }

    pub fn state(&self, position: f64) -> State {
        self.dense.evaluate(position).unwrap_or(self.last().state)
    }

    /// Everything at a position within the piece.
    pub fn node(&self, equations: &Equations<'a>, position: f64) -> Node<'a> {
        let next = self.nodes.partition_point(|node| node.position < position);
        let next = self.nodes.get(next).unwrap_or(self.last());
        if next.position == position {
            return *next;
        }
        let (state, nearby) = (self.state(position), &next.point);
        // An interpolated state can fail only within rounding of where the flow itself does.
        let point = equations.moved(*nearby, self.region, &state).unwrap_or(*nearby);
        Node { position, state, point }
    }

    /// Ends the piece with `end`, dropping the nodes from there on.
    pub fn end_at(&mut self, end: Node<'a>) {
        let kept = self.nodes.partition_point(|node| node.position < end.position);
        self.nodes.truncate(kept);
        self.nodes.push(end);
    }
}

#[derive(Default)]
pub struct Trajectory<'a> {
    /// In order along the tube.
    pub pieces: Vec<Piece<'a>>,
}

impl<'a> Trajectory<'a> {
    /// For a trajectory that has begun.
    pub fn first(&self) -> &Node<'a> {
        self.pieces[0].first()
    }

    /// For a trajectory that has begun.
    pub fn last(&self) -> &Node<'a> {
        self.pieces[self.pieces.len() - 1].last()
    }

    pub fn nodes(&self) -> impl Iterator<Item = &Node<'a>> + Clone {
        self.pieces.iter().flat_map(|piece| &piece.nodes)
    }

    fn index_at(&self, position: f64) -> usize {
        self.pieces
            .partition_point(|piece| piece.last().position < position)
            .min(self.pieces.len() - 1)
    }

    pub fn piece_at(&self, position: f64) -> &Piece<'a> {
        &self.pieces[self.index_at(position)]
    }

    pub fn node(&self, equations: &Equations<'a>, position: f64) -> Node<'a> {
        self.piece_at(position).node(equations, position)
    }

    /// Ends the trajectory with `end`, dropping what lies beyond.
    pub fn end_at(&mut self, end: Node<'a>) {
        let index = self.index_at(end.position);
        self.pieces.truncate(index + 1);
        self.pieces[index].end_at(end);
    }
}
