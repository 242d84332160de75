package subset

import "math/rand/v2"

// Toss draws a subset of the bits of among, each with the probability threshold/2⁶⁴. Each
// compares a random number with threshold from the top, so 64 are settled after about seven words.
func Toss(source *rand.PCG, threshold, among uint64) (heads uint64) {
	for open := among; open != 0 && threshold != 0; threshold <<= 1 {
		settled := open & source.Uint64()
		heads |= settled & -(threshold >> 63)
		open &^= settled
	}
	return heads
}

// Power is xⁿ, such as the chance that a random subset holds n given elements. Unlike math.Pow it is the same on every platform.
func Power(x float64, n int) float64 {
	result := 1.0
	for ; n > 0; n, x = n/2, x*x {
		if n%2 == 1 {
			result *= x
		}
	}
	return result
}
