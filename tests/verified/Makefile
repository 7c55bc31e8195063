# `build` runs this in target/verified. Coq writes beside its sources, so they are copied there.
PROOFS := $(shell cd "$(HERE)" && find coq -name '*.v' | sort)
COQ := -R coq Lcd

.DELETE_ON_ERROR:
.PHONY: proofs sources
proofs: $(PROOFS:.v=.vo)
sources: $(PROOFS)

$(PROOFS): %: $(HERE)/%
	mkdir -p $(@D)
	cmp -s $< $@ || cp $< $@

coq/%.vo: coq/%.v
	coqc -q -noglob -w -notation-overridden,-ambiguous-paths,-redundant-canonical-projection $(COQ) $<

dependencies: $(PROOFS)
	coqdep $(COQ) $^ >$@

include dependencies
