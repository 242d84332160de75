// Package field is arithmetic and Gaussian elimination over finite fields.
package field
