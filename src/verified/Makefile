# `build` runs this in target/verified, on a copy of the sources.
PROOFS := $(sort $(shell find coq -name '*.v'))
COQ := -R coq Lcd
OCAML := ocamlfind ocamlopt -package zarith,sha,yojson,zip,unix -I ocaml/native -I ocaml -I extracted
STRICT := -strict-sequence -w +a-4-40-41-42-44-45-70 -warn-error +a
NATIVE := $(addprefix ocaml/native/,integer natural table)
READER := $(wildcard ocaml/*.ml ocaml/*.mli)

.DELETE_ON_ERROR:
.PHONY: all proofs sources
all: proofs checker directives
proofs: $(PROOFS:.v=.vo)
sources:

coq/%.vo: coq/%.v | extracted
	coqc -q -noglob -w -notation-overridden,-ambiguous-paths,-redundant-canonical-projection $(COQ) $<

extracted:
	mkdir $@

native.cmxa: $(NATIVE:=.mli) $(NATIVE:=.ml) Makefile
	$(OCAML) $(STRICT) -a -o $@ $(foreach module,$(NATIVE),$(module).mli $(module).ml)

extracted/extracted.cmx: coq/Extract.vo native.cmxa
	$(OCAML) -w -a -inline 100 -c extracted/extracted.mli extracted/extracted.ml

checker: extracted/extracted.cmx $(READER)
	$(OCAML) $(STRICT) -linkpkg -o $@ native.cmxa $< $$(ocamlfind ocamldep -I ocaml -sort $(READER))

directives: coq/Tests/Directives.vo native.cmxa ocaml/tests/directives.ml
	$(OCAML) -w -a -c extracted/samples.mli extracted/samples.ml
	$(OCAML) $(STRICT) -linkpkg -o $@ native.cmxa extracted/samples.cmx ocaml/tests/directives.ml

dependencies: $(PROOFS)
	coqdep $(COQ) $^ >$@

include dependencies
