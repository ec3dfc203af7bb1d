package main

import (
	"context"
	"encoding/json"
	"flag"
	"fmt"
	"hash/crc32"
	"io/fs"
	"path"
	"slices"
	"strings"

	"knapfront/core/format"
	"knapfront/internal/analysis/examples"
	"knapfront/internal/app/tools/lesson"
	"knapfront/internal/dist/bundle"
	"knapfront/internal/dist/site"
)

func bundleCommand() command {
	return command{
		name: "bundle", operands: "[FILE]",
		summary: "Write the visualiser as one offline HTML file, or as a course package",
		details: `It opens on the FILE, the lesson or the example given, or else on the first screen.
It needs no network. With --scorm it is a zip to upload to Moodle, Blackboard or another
course system, which then gets each student's status and score, and keeps their place.

Examples:
  knapfront bundle kit.csv --capacity 12.5 -o kit.html
  knapfront bundle --lesson my-lesson.json -o week-3.html
  knapfront bundle --lesson dominance --scorm -o homework.zip`,
		define: defineBundle,
	}
}

func defineBundle(flags *flag.FlagSet) action {
	source, out, dir := defineInput(flags), defineOutput(flags), defineSite(flags)
	lessonName := flags.String("lesson", "", "open on a `LESSON`: a built-in one's id, or a .json file")
	example := flags.String("example", "", "open on the example with this `ID`")
	scorm := flags.Bool("scorm", false, "write a SCORM 1.2 package for a course system, as in --scorm -o NAME.zip")
	return func(ctx context.Context, std streams, operands []string) error {
		if len(operands) > 0 && *lessonName+*example != "" || *lessonName != "" && *example != "" {
			return usageError("give only one of FILE, --lesson and --example")
		}
		if *scorm && out.path != "-" && out.extension() != ".zip" {
			return usageError(`give the zip to write, as in -o week-3.zip, or "-o -" for standard output`)
		}
		if out.path == "" {
			return usageError(`give the file to write, as in -o kit.html, or "-o -" for standard output`)
		}
		files, err := site.Open(*dir, std.err)
		if err != nil {
			return err
		}
		var start bundle.Start
		switch {
		case len(operands) > 0:
			start.Instance, err = instanceText(ctx, std, source, operands)
		case *example != "":
			start.Link, err = linkTo("example", *example, exampleIDs())
		case strings.ContainsAny(*lessonName, `./\`):
			start.Lesson, err = lessonText(ctx, std, *lessonName)
			start.Link = fmt.Sprintf("lesson=file-%x", crc32.ChecksumIEEE([]byte(start.Lesson)))
		case *lessonName != "":
			start.Link, err = linkTo("lesson", *lessonName, lessonIDs(files))
		}
		if err != nil {
			return err
		}
		var data []byte
		if *scorm {
			data, err = bundle.CoursePackage(files, start, titleOf(files, start, *example, *lessonName))
		} else {
			data, err = bundle.Page(files, start)
		}
		if err != nil {
			return err
		}
		return out.writeText(std, string(data))
	}
}

// titleOf returns the title of what a bundle opens on, which may have none.
func titleOf(files fs.FS, start bundle.Start, exampleID, lessonID string) string {
	if example, ok := examples.Find(exampleID); ok {
		return example.Title
	}
	text := []byte(strings.TrimPrefix(start.Instance+start.Lesson, "\ufeff"))
	if len(text) == 0 {
		text, _ = fs.ReadFile(files, "lessons/"+lessonID+".json")
	}
	var content struct{ Title string }
	_ = json.Unmarshal(text, &content) // The first screen has no text.
	return content.Title
}

func instanceText(ctx context.Context, std streams, source *input, operands []string) (string, error) {
	in, err := source.read(ctx, std, operands)
	if err != nil {
		return "", err
	}
	var text strings.Builder
	err = format.Write(&text, in, format.JSON)
	return text.String(), err
}

func lessonText(ctx context.Context, std streams, name string) (string, error) {
	data, err := load(ctx, std, name)
	if err != nil {
		return "", err
	}
	if _, err := lesson.Parse(string(data)); err != nil {
		return "", fmt.Errorf("%s: %w", name, err)
	}
	return string(data), nil
}

func linkTo(kind, id string, known []string) (string, error) {
	if !slices.Contains(known, id) {
		return "", usageError("there is no %s %q; use one of %s", kind, id, strings.Join(known, ", "))
	}
	return format.EncodeLink(format.Link{View: map[string]string{kind: id}})
}

func exampleIDs() []string {
	var ids []string
	for _, example := range examples.All() {
		ids = append(ids, example.ID)
	}
	return ids
}

func lessonIDs(files fs.FS) []string {
	names, _ := fs.Glob(files, "lessons/*.json") // Only a bad pattern fails.
	for i, name := range names {
		names[i] = strings.TrimSuffix(path.Base(name), ".json")
	}
	return names
}
