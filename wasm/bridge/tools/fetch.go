//go:build js && wasm

package tools

import (
	"context"
	"errors"
	"strings"
	"syscall/js"

	"rddplayground/internal/base/limits"
	"rddplayground/internal/check/endpoint"
)

// fetch is the browser's endpoint.Transport. It sends no cookies, and follows no redirect.
type fetch struct {
	// answered is set once the store has sent a response. Until then, a failure is most likely one of CORS.
	answered bool
}

func (f *fetch) Post(ctx context.Context, request endpoint.Request) (*endpoint.Response, error) {
	controller, headers := js.Global().Get("AbortController").New(), map[string]any{}
	defer controller.Call("abort")
	defer context.AfterFunc(ctx, func() { controller.Call("abort") })()
	for name, value := range request.Headers {
		headers[name] = value
	}
	response, ok := await(js.Global().Call("fetch", request.URL, map[string]any{
		"method": "POST", "body": request.Body, "headers": headers, "signal": controller.Get("signal"),
		"credentials": "omit", "redirect": "manual", "cache": "no-store", "referrerPolicy": "no-referrer",
	}))
	switch {
	case !ok && f.answered:
		return nil, errors.New("the browser does not say why")
	case !ok:
		return nil, unreachable(request)
	case response.Get("type").String() == "opaqueredirect":
		return nil, &endpoint.Refusal{
			Reason: "the store redirects to another address",
			Advice: "Queries and credentials go only where you send them. Open the address in a tab to see where it leads.",
		}
	}
	f.answered = true
	header := func(name string) string {
		if value := response.Get("headers").Call("get", name); !value.IsNull() {
			return value.String()
		}
		return ""
	}
	body, err := readBody(response.Get("body"))
	return &endpoint.Response{
		Status: response.Get("status").Int(), Header: header, Body: body,
		// Across origins, these two can be read only if the store exposes its headers.
		HidesHeaders: response.Get("type").String() == "cors" && (header("Date") == "" || header("Server") == ""),
	}, err
}

func unreachable(request endpoint.Request) error {
	origin := js.Global().Get("origin").String()
	advice := "Either it is not running, or it does not let pages from other origins read its answers (CORS). " +
		"It must send the header “Access-Control-Allow-Origin: " + origin + "”"
	if request.Headers["Authorization"] != "" {
		advice += " and, for credentials, answer OPTIONS with “Access-Control-Allow-Headers: Authorization”"
	}
	if advice += ". "; strings.HasPrefix(origin, "https:") && strings.HasPrefix(request.URL, "http:") {
		advice += "A page on https may also be barred from an address on http. "
	}
	return &endpoint.Refusal{Reason: "the browser could not read from the store", Advice: advice + "The command rdd check --endpoint needs none of that."}
}

func readBody(stream js.Value) (body []byte, _ error) {
	if stream.IsNull() {
		return nil, nil
	}
	for reader := stream.Call("getReader"); len(body) <= limits.AnswerBytes; {
		piece, ok := await(reader.Call("read"))
		if !ok {
			return nil, errors.New("the answer breaks off before its end")
		}
		if piece.Get("done").Bool() {
			break
		}
		bytes := make([]byte, piece.Get("value").Length())
		js.CopyBytesToGo(bytes, piece.Get("value"))
		body = append(body, bytes...)
	}
	return body, nil
}

// await must not be called from within a call of the bridge, which has to return before any promise settles.
func await(promise js.Value) (value js.Value, fulfilled bool) {
	settled := make(chan bool, 1)
	handler := func(outcome bool) js.Func {
		return js.FuncOf(func(_ js.Value, args []js.Value) any {
			value = args[0]
			settled <- outcome
			return nil
		})
	}
	onValue, onError := handler(true), handler(false)
	defer onValue.Release()
	defer onError.Release()
	promise.Call("then", onValue, onError)
	fulfilled = <-settled
	return value, fulfilled
}
