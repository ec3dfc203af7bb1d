package marks

// Opacity returns the alpha of c, from 0 to 1.
func (c Color) Opacity() float64 { return float64(c&0xff) / 255 }

// Faded returns c with its opacity multiplied by share.
func (c Color) Faded(share float64) Color {
	return c&^0xff | Color(float64(c&0xff)*min(max(share, 0), 1)+0.5)
}

// Mixed returns the colour a share t of the way from c to d.
func (c Color) Mixed(d Color, t float64) Color {
	var mixed Color
	for shift := 0; shift < 32; shift += 8 {
		from, to := float64(c>>shift&0xff), float64(d>>shift&0xff)
		mixed |= Color(from+(to-from)*t+0.5) << shift
	}
	return mixed
}
