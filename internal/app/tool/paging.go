package tool

// Paging says which page of a long table shows, counted from 1.
type Paging struct {
	Page  int `json:"page"`
	Pages int `json:"pages"`
}

// PageOf returns the page nearest to the one wanted, and the range of its rows.
func PageOf(rows, pageSize, wanted int) (p Paging, first, end int) {
	p.Pages = max(1, (rows+pageSize-1)/pageSize)
	p.Page = min(max(wanted, 1), p.Pages)
	return p, (p.Page - 1) * pageSize, min(p.Page*pageSize, rows)
}
