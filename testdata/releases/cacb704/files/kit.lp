\ Bi-criteria 0/1 knapsack problem
\ title: "Kit \"1\""
\ c1: "Fun"
\ c2: "Comfort"
\ w: "kg"
\ x1: "=Tent"
\ x2: "Stove, 2 €"
\ x3: "\u003cBöat>"
\ x4: "Map"
\ x5: "Axe"
Maximize multi-objectives
 z1: Priority=2 Weight=1 AbsTol=0 RelTol=0
  7.5 x1 + 1 x2 + 9 x3 + 3 x4 + 3 x5
 z2: Priority=1 Weight=1 AbsTol=0 RelTol=0
  4 x1 + 10 x2 + 2 x3 + 3 x4 + 3 x5
Subject To
 capacity: 6 x1 + 2.5 x2 + 7 x3 + 1 x4 + 1 x5 <= 9.5
Binaries
 x1
 x2
 x3
 x4
 x5
End
