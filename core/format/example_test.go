package format_test

import (
	"fmt"
	"os"

	"knapfront/core/format"
)

func ExampleRead() {
	sheet := "Item;Profit 1;Profit 2;Weight;Owner\nTent;12,5;4;6;Ana\nStove;1;10;2;Rui\n"
	got, err := format.Read([]byte(sheet), format.Options{Capacity: "8"})
	if err != nil {
		fmt.Println(err)
		return
	}
	fmt.Println(got.Warnings)
	if err := format.Write(os.Stdout, got.Instance, format.CSV); err != nil {
		fmt.Println(err)
	}
	// Output:
	// [the column "Owner" was ignored]
	// name,c1: Profit 1,c2: Profit 2,w: Weight
	// Tent,12.5,4,6
	// Stove,1,10,2
	// capacity,,,8
}
