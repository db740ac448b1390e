# scripts/prove runs this in build/coq/. The sources are copied there, side by side.
source := $(dir $(lastword $(MAKEFILE_LIST)))
SQUAREPACK ?= ../squarepack

# Every warning is an error, but for one that comes from loading Coquelicot.
COQC := coqc -q -noglob -Q . Squarepack -w +default,-ambiguous-paths
OCAMLOPT := ocamlfind ocamlopt -package zarith -inline 100 -strict-sequence -warn-error +a

sources := $(wildcard $(addprefix $(source),*.v geometry/* checker/* theorems/* ocaml/*))
proofs := $(notdir $(filter %.v,$(sources)))

define copy_rule
$(notdir $1): $1
	cp $$< $$@
endef
$(foreach file,$(sources),$(eval $(call copy_rule,$(file))))

.DELETE_ON_ERROR:
.SECONDARY:

%.vo: %.v
	$(COQC) $<

# The extracted modules, in the order of linking. Extraction also writes Bignums and the machine
# integers. They are left out, so the checker cannot be built if it still uses them.
extracted := Datatypes BinNums Nat BinPos BinInt Bool0 List0 Statement Row Whole Table Fraction \
    Length Plan Sides Cells Stock Placed Machine Sweep Container Exponential Strip Checker
beneath := integer.ml hash_table.mli hash_table.ml
above := reader.ml numeral.ml certificate.ml

# Extraction opens modules and names values that it does not use. Our own files have all warnings
# but the four that are matters of style.
ours := -w +a-4-40-42-70

checker.cmxa: Extract.vo prefetch.c $(beneath) $(above)
	$(OCAMLOPT) $(ours) -ccopt '-Wall -Werror' -c prefetch.c $(beneath)
	$(OCAMLOPT) -c $(foreach name,$(extracted),$(name).mli $(name).ml)
	$(OCAMLOPT) $(ours) -c $(above)
	$(OCAMLOPT) -a -o $@ $(patsubst %.ml,%.cmx,$(filter %.ml,$(beneath) $(extracted:=.ml) $(above)))

%.exe: %.ml checker.cmxa
	$(OCAMLOPT) $(ours) -linkpkg -o $@ checker.cmxa prefetch.o $<

# A run's rows, as a file for Coq. The name gives the problem and N, as in Run_odd_1e4.v.
Run_%.v: to_coq.exe $(SQUAREPACK)
	$(SQUAREPACK) bound --all-boxes --problem $(word 1,$(subst _, ,$*)) -n $(word 2,$(subst _, ,$*)) \
	    --certificate Run_$*.cert >/dev/null
	zstd -dc Run_$*.cert | ./to_coq.exe >$@

# Each file needs those that it names after "From Squarepack Require".
depends.mk: $(proofs)
	awk '/^From Squarepack Require/ { \
	    sub(/\.$$/, ""); \
	    for (i = 4; i <= NF; i++) if ($$i != "Import") print FILENAME "o: " $$i ".vo" \
	}' $^ >$@

include depends.mk
