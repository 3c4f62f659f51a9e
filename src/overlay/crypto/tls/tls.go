package tls

import "crypto/x509"

// Without weak pointers, certificates are parsed each time.
func (*weakCertCache) newCert(der []byte) (*x509.Certificate, error) {
	return x509.ParseCertificate(der)
}
