package field

import "math/bits"

// isPrime is Miller and Rabin's test. No composite below 2⁶⁴ passes it for all of the first twelve primes.
func isPrime(n uint64) bool {
	bases := [...]uint64{2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37}
	for _, base := range bases {
		if n%base == 0 || n == 1 {
			return n == base
		}
	}
	residues, halvings := &Field{prime: n, degree: 1, order: n}, bits.TrailingZeros64(n-1)
	for _, base := range bases {
		// Modulo a prime, squaring reaches 1 only by way of −1.
		x := residues.Pow(base, (n-1)>>halvings)
		passed := x == 1
		for range halvings {
			passed, x = passed || x == n-1, residues.Mul(x, x)
		}
		if !passed {
			return false
		}
	}
	return true
}

func nextPrime(n uint64) uint64 {
	for !isPrime(n) {
		n++
	}
	return n
}
