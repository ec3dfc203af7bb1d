package server_test

import (
	"encoding/json"
	"fmt"
	"log"
	"net/http"
	"net/http/httptest"
	"strings"

	"knapfront/web/server"
)

// The routes under a path of another server. With Options.Site it would serve the page there too.
func ExampleNew() {
	mux := http.NewServeMux()
	mux.Handle("/knapfront/", http.StripPrefix("/knapfront", server.New(server.Options{})))

	table := strings.NewReader("c1,c2,w\n7,4,6\n1,10,2\n9,2,7\n")
	response := httptest.NewRecorder()
	mux.ServeHTTP(response, httptest.NewRequest(http.MethodPost, "/knapfront/api/solve?capacity=8", table))

	var report struct{ Points []struct{ Z [2]int } }
	if err := json.NewDecoder(response.Body).Decode(&report); err != nil {
		log.Fatal(err)
	}
	fmt.Println(response.Code, report.Points)
	// Output: 200 [{[8 14]} {[9 2]}]
}
