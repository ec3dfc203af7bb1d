package main

// transformPage turns the checkout's index.html into the site's.
func transformPage(page []byte) ([]byte, error) {
	return page, nil
}
