package bundle

import (
	"encoding/base64"
	"path"
	"strings"

	"knapfront/internal/base/jsontree"
)

// importMap maps the name of each module to a data: URL of its source.
func importMap(files map[string][]byte, names []string) string {
	var imports jsontree.Object
	for _, name := range names {
		if path.Ext(name) == ".js" {
			source := withBareImports(name, string(files[name]))
			imports = append(imports, name, "data:text/javascript;base64,"+base64.StdEncoding.EncodeToString([]byte(source)))
		}
	}
	return jsontree.Text(jsontree.Object{"imports", imports})
}

// withBareImports rewrites relative imports to names in the import map, since
// nothing can be relative to a data: URL. The formatter keeps them in double quotes.
func withBareImports(name, source string) string {
	pieces := strings.Split(source, `"`)
	for i := 1; i < len(pieces); i++ {
		before := strings.TrimRight(pieces[i-1], "( \t\r\n")
		isImport := strings.HasSuffix(before, "from") || strings.HasSuffix(before, "import")
		if isImport && (strings.HasPrefix(pieces[i], "./") || strings.HasPrefix(pieces[i], "../")) {
			pieces[i] = path.Join(path.Dir(name), pieces[i])
		}
	}
	return strings.Join(pieces, `"`)
}
