;; The networks' work on single values, four at a time. Every pointer and length is in bytes.
(module
  (import "host" "memory" (memory 0))

  ;; A Padé approximant: quicker than the library's, and the same on every machine.
  (func $tanh (param $x v128) (result v128)
    (local $square v128)
    (local.set $x (f32x4.pmax (v128.const f32x4 -3 -3 -3 -3) (f32x4.pmin (v128.const f32x4 3 3 3 3) (local.get $x))))
    (local.set $square (f32x4.mul (local.get $x) (local.get $x)))
    (f32x4.div
      (f32x4.mul (local.get $x) (f32x4.add (v128.const f32x4 27 27 27 27) (local.get $square)))
      (f32x4.add (v128.const f32x4 27 27 27 27) (f32x4.mul (v128.const f32x4 9 9 9 9) (local.get $square)))))

  ;; A unit's four gates lie side by side: input, forget, output, candidate. These two reach one gate of four units.
  (func $loadGate (param $at i32) (result v128)
    (v128.load32_lane offset=48 3 (local.get $at)
      (v128.load32_lane offset=32 2 (local.get $at)
        (v128.load32_lane offset=16 1 (local.get $at) (v128.load32_zero (local.get $at))))))

  (func $storeGate (param $at i32) (param $values v128)
    (v128.store32_lane 0 (local.get $at) (local.get $values))
    (v128.store32_lane offset=16 1 (local.get $at) (local.get $values))
    (v128.store32_lane offset=32 2 (local.get $at) (local.get $values))
    (v128.store32_lane offset=48 3 (local.get $at) (local.get $values)))

  ;; Turns the sums of the gates into their values: three sigmoids and a tanh. The forget gate has a bias of 1.
  ;; A sigmoid is never quite 0 or 1, so that a saturated gate still learns.
  (func (export "activate") (param $gates i32) (param $end i32)
    (loop $units
      (v128.store (local.get $gates)
        (f32x4.add (v128.const f32x4 0.5 0.5 0.5 0)
          (f32x4.mul (v128.const f32x4 0.497 0.497 0.497 1)
            (call $tanh
              (f32x4.add (v128.const f32x4 0 0.5 0 0)
                (f32x4.mul (v128.const f32x4 0.5 0.5 0.5 1) (v128.load (local.get $gates))))))))
      (br_if $units (i32.lt_u (local.tee $gates (i32.add (local.get $gates) (i32.const 16))) (local.get $end)))))

  ;; cell = input × candidate + forget × the cell before; state = output × tanh(cell).
  (func (export "forward") (param $gates i32) (param $before i32) (param $cells i32) (param $states i32) (param $length i32)
    (local $at i32) (local $cell v128)
    (loop $units
      (local.set $cell
        (f32x4.add
          (f32x4.mul (call $loadGate (local.get $gates)) (call $loadGate (i32.add (local.get $gates) (i32.const 12))))
          (f32x4.mul
            (call $loadGate (i32.add (local.get $gates) (i32.const 4)))
            (v128.load (i32.add (local.get $before) (local.get $at))))))
      (v128.store (i32.add (local.get $cells) (local.get $at)) (local.get $cell))
      (v128.store (i32.add (local.get $states) (local.get $at))
        (f32x4.mul (call $loadGate (i32.add (local.get $gates) (i32.const 8))) (call $tanh (local.get $cell))))
      (local.set $gates (i32.add (local.get $gates) (i32.const 64)))
      (br_if $units (i32.lt_u (local.tee $at (i32.add (local.get $at) (i32.const 16))) (local.get $length)))))

  ;; The derivatives of `forward` by the gates' values. $cellErrors become those of the cells before.
  (func (export "backward")
    (param $gates i32) (param $gateErrors i32) (param $before i32) (param $cells i32)
    (param $stateErrors i32) (param $cellErrors i32) (param $length i32)
    (local $at i32) (local $squashed v128) (local $stateError v128) (local $cellError v128)
    (loop $units
      (local.set $squashed (call $tanh (v128.load (i32.add (local.get $cells) (local.get $at)))))
      (local.set $stateError (v128.load (i32.add (local.get $stateErrors) (local.get $at))))
      (local.set $cellError
        (f32x4.add
          (v128.load (i32.add (local.get $cellErrors) (local.get $at)))
          (f32x4.mul
            (f32x4.mul (local.get $stateError) (call $loadGate (i32.add (local.get $gates) (i32.const 8))))
            (f32x4.sub (v128.const f32x4 1 1 1 1) (f32x4.mul (local.get $squashed) (local.get $squashed))))))
      (call $storeGate (local.get $gateErrors)
        (f32x4.mul (local.get $cellError) (call $loadGate (i32.add (local.get $gates) (i32.const 12)))))
      (call $storeGate (i32.add (local.get $gateErrors) (i32.const 4))
        (f32x4.mul (local.get $cellError) (v128.load (i32.add (local.get $before) (local.get $at)))))
      (call $storeGate (i32.add (local.get $gateErrors) (i32.const 8))
        (f32x4.mul (local.get $stateError) (local.get $squashed)))
      (call $storeGate (i32.add (local.get $gateErrors) (i32.const 12))
        (f32x4.mul (local.get $cellError) (call $loadGate (local.get $gates))))
      (v128.store (i32.add (local.get $cellErrors) (local.get $at))
        (f32x4.mul (local.get $cellError) (call $loadGate (i32.add (local.get $gates) (i32.const 4)))))
      (local.set $gates (i32.add (local.get $gates) (i32.const 64)))
      (local.set $gateErrors (i32.add (local.get $gateErrors) (i32.const 64)))
      (br_if $units (i32.lt_u (local.tee $at (i32.add (local.get $at) (i32.const 16))) (local.get $length)))))

  ;; Takes the errors back through `activate`: times y (1 − y) for a sigmoid, and (1 + y) (1 − y) for the tanh.
  (func (export "deactivate") (param $gates i32) (param $gateErrors i32) (param $end i32)
    (local $y v128)
    (loop $units
      (local.set $y (v128.load (local.get $gates)))
      (v128.store (local.get $gateErrors)
        (f32x4.mul (v128.load (local.get $gateErrors))
          (f32x4.mul
            (f32x4.add (v128.const f32x4 0 0 0 1) (local.get $y))
            (f32x4.sub (v128.const f32x4 1 1 1 1) (local.get $y)))))
      (local.set $gateErrors (i32.add (local.get $gateErrors) (i32.const 16)))
      (br_if $units (i32.lt_u (local.tee $gates (i32.add (local.get $gates) (i32.const 16))) (local.get $end)))))

  ;; to += from × factors.
  (func (export "addTimes") (param $to i32) (param $from i32) (param $factors i32) (param $length i32)
    (local $at i32)
    (loop $values
      (v128.store (i32.add (local.get $to) (local.get $at))
        (f32x4.add
          (v128.load (i32.add (local.get $to) (local.get $at)))
          (f32x4.mul
            (v128.load (i32.add (local.get $from) (local.get $at)))
            (v128.load (i32.add (local.get $factors) (local.get $at))))))
      (br_if $values (i32.lt_u (local.tee $at (i32.add (local.get $at) (i32.const 16))) (local.get $length)))))

  ;; One step of Adam, which clears the gradient. The tiny terms keep an unused weight's moments from becoming denormal.
  (func (export "adam")
    (param $values i32) (param $gradient i32) (param $means i32) (param $variances i32) (param $length i32)
    (param $kept f32) (param $stride f32)
    (local $at i32) (local $slope v128) (local $mean v128) (local $variance v128)
    (loop $weights
      (local.set $slope (v128.load (i32.add (local.get $gradient) (local.get $at))))
      (local.set $mean
        (f32x4.add
          (f32x4.mul (v128.const f32x4 0.9 0.9 0.9 0.9) (v128.load (i32.add (local.get $means) (local.get $at))))
          (f32x4.add
            (f32x4.mul (v128.const f32x4 0.1 0.1 0.1 0.1) (local.get $slope))
            (v128.const f32x4 1e-20 1e-20 1e-20 1e-20))))
      (local.set $variance
        (f32x4.add
          (f32x4.mul (v128.const f32x4 0.99 0.99 0.99 0.99) (v128.load (i32.add (local.get $variances) (local.get $at))))
          (f32x4.add
            (f32x4.mul (v128.const f32x4 0.01 0.01 0.01 0.01) (f32x4.mul (local.get $slope) (local.get $slope)))
            (v128.const f32x4 1e-8 1e-8 1e-8 1e-8))))
      (v128.store (i32.add (local.get $means) (local.get $at)) (local.get $mean))
      (v128.store (i32.add (local.get $variances) (local.get $at)) (local.get $variance))
      (v128.store (i32.add (local.get $values) (local.get $at))
        (f32x4.sub
          (f32x4.mul (f32x4.splat (local.get $kept)) (v128.load (i32.add (local.get $values) (local.get $at))))
          (f32x4.div (f32x4.mul (f32x4.splat (local.get $stride)) (local.get $mean)) (f32x4.sqrt (local.get $variance)))))
      (v128.store (i32.add (local.get $gradient) (local.get $at)) (v128.const f32x4 0 0 0 0))
      (br_if $weights (i32.lt_u (local.tee $at (i32.add (local.get $at) (i32.const 16))) (local.get $length))))))
