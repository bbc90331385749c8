//go:build js && wasm

package tools

import (
	"cmp"
	"context"
	"strings"

	"rddplayground/internal/check/endpoint"
	"rddplayground/internal/engine"
	"rddplayground/internal/engine/instore"
	"rddplayground/internal/present/view"
	"rddplayground/internal/translate/sparqlgen"
)

const storeWitnesses = 100

type storeSettings struct{ Address, Graph, Version, User, Password, Token string }

type storeProgress struct{ Done, Total int }

type storeStatus struct {
	storeProgress
	Finished bool
}

// storeCheck is a view.Job. It goes on between calls, and the page asks how far it is.
type storeCheck struct {
	storeProgress
	result *engine.Result
	cancel func()
}

func (c *storeCheck) Stop() { c.cancel() }

// storeStart starts a check, or says what is wrong with the settings.
//
//bridge:method tools.storeStart
func storeStart(s *view.Session, settings storeSettings) *string {
	description := s.Result().Description
	check := &storeCheck{storeProgress: storeProgress{Total: len(description.Rules)}}
	address, err := endpoint.ParseAddress(settings.Address)
	options := endpoint.Options{
		Address: address, Transport: &fetch{}, Graph: strings.TrimSpace(settings.Graph), Version: sparqlgen.Version(settings.Version),
		Credentials: endpoint.Credentials{User: settings.User, Password: settings.Password, Token: strings.TrimSpace(settings.Token)},
		Witnesses:   storeWitnesses, Progress: func(done, _ int) { check.Done = done },
	}
	if err := cmp.Or(err, endpoint.CheckGraph(options.Graph), options.Credentials.Check()); err != nil {
		return new(err.Error())
	}
	s.StopJob()
	ctx, cancel := context.WithCancel(context.Background())
	s.Job, check.cancel = check, cancel
	go func() { check.result = instore.Check(ctx, description, options) }()
	return nil
}

// storeState is null in a session that has started no check.
//
//bridge:method tools.storeState
func storeState(s *view.Session) *storeStatus {
	if check, ok := s.Job.(*storeCheck); ok {
		return &storeStatus{check.storeProgress, check.result != nil}
	}
	return nil
}

// storeReport is null until the check has finished.
//
//bridge:method tools.storeReport
func storeReport(s *view.Session, format string) *string {
	if check, ok := s.Job.(*storeCheck); ok && check.result != nil {
		return reportText(format, check.result, storeWitnesses)
	}
	return nil
}
