// Package dense solves instances in tables with a cell for every point, which
// beat lists of states where ties abound.
//
// [WeightTable] and [SubsetTable] need a constant sum c1 + c2 = α. A solution of
// c items then lies on the line z1 + z2 = α·c, so c and z1 fix its point.
// [PointTable] takes any instance whose profits are small enough.
package dense
