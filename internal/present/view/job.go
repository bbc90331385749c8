package view

// Job is work on the session's data that goes on over several calls.
type Job interface{ Stop() }

// StopJob ends the job, if there is one.
func (s *Session) StopJob() {
	if s.Job != nil {
		s.Job.Stop()
		s.Job = nil
	}
}
