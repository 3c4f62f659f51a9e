package textproto

func LinkedReadMIMEHeader(r *Reader, maxMemory, maxHeaders int64) (MIMEHeader, error) {
	return readMIMEHeader(r, maxMemory, maxHeaders)
}
