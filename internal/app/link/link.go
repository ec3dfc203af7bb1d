// Package link works out what a link shows. The page and the server's figures
// both ask it, so they cannot disagree.
package link

import (
	"cmp"
	"errors"
	"fmt"

	"knapfront/core/format"
	"knapfront/core/knapsack"
	"knapfront/internal/analysis/examples"
	"knapfront/internal/app/settings"
)

// TooLargeKey marks an address that lacks its instance, so that a copy of it does
// not open another instance in silence. Its value is the instance's fingerprint.
const TooLargeKey = "too-large"

// Content is what a link shows.
type Content struct {
	Instance knapsack.Instance
	// Model holds while the instance is edited. The instance satisfies it.
	Model knapsack.Model
	// Example is the id of the built-in example that has this instance, or empty.
	Example string
	View    settings.View
}

// Resolve returns a link's own instance, or else its example under that example's
// settings. A link that names neither shows [examples.StartID].
func Resolve(l format.Link) (Content, error) {
	c, err := source(l)
	if err != nil {
		return c, err
	}
	if id := l.View["model"]; id != "" {
		c.Model, err = knapsack.ParseModel(id)
		if err != nil {
			return c, err
		}
	}
	if c.Model != knapsack.General && !c.Instance.IsPlain() || !c.Instance.Convert(c.Model).Equal(c.Instance) {
		return c, fmt.Errorf("the instance does not satisfy the model %s", c.Model)
	}
	c.View, err = c.View.With(l.View)
	c.View = c.View.Without(TooLargeKey, "model", "example")
	return c, err
}

func source(l format.Link) (Content, error) {
	id := l.View["example"]
	if l.Instance != nil {
		c := Content{Instance: *l.Instance, Model: l.Instance.Model()}
		if example, ok := examples.Find(id); ok && example.Instance.Equal(c.Instance) {
			c.Example = id
		}
		return c, nil
	}
	if l.View[TooLargeKey] != "" {
		return Content{}, errors.New("this link's instance was too large to fit in it: ask its author for the file")
	}
	return Example(cmp.Or(id, examples.StartID))
}

// An UnknownExampleError is the id of an example that does not exist.
type UnknownExampleError string

func (id UnknownExampleError) Error() string {
	return fmt.Sprintf("there is no example %q", string(id))
}

// Example returns the built-in example with the given id.
func Example(id string) (Content, error) {
	example, ok := examples.Find(id)
	if !ok {
		return Content{}, UnknownExampleError(id)
	}
	return Content{Instance: example.Instance, Model: example.Model, Example: id, View: example.View}, nil
}
