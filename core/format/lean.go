//go:build lean

package format

func decoderFor(label string) (func([]byte) string, error) {
	if label == "" {
		return nil, nil
	}
	return nil, ErrLeanBuild
}

func (*rawInstance) readRare(Format, string) error { return ErrLeanBuild }
