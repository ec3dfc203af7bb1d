package studio

import "testing"

func TestTheUseOfItemsIsSaved(t *testing.T) {
	f := newFiler(t)
	f.do(`{"type":"open"}`, "name,c1,c2 (min),w,fixed\nA,5,1,2,in\nB,3,4,2,\nC,-1,1,1,\ncapacity,4")
	f.deliver(tagFinal)
	const want = "item,name,used\n1,A,always\n2,B,sometimes\n3,C,never\n"
	if got := f.do(`{"type":"export","format":"items-csv"}`, "").Text; got != want {
		t.Errorf("got %q", got)
	}
}

func TestNoResultIsAwaitedWhenTheFixedItemsDoNotFit(t *testing.T) {
	f := newFiler(t)
	f.do(`{"type":"open"}`, "c1,c2,w,fixed\n5,1,7,in\n3,4,2,\ncapacity,4")
	f.refuses(`{"type":"export","format":"points-csv"}`, f.doc.instance.CheckFixed().Error())
}
