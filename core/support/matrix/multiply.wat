;; Matrix multiplication with SIMD. The build compiles this file.
(module
  (import "host" "memory" (memory 0))

  ;; Adds A times B to C. B and C have rows of $width bytes, and A's elements lie $down and $across bytes apart.
  ;; It keeps a tile of 4 rows by 8 columns of C in registers: $sum2b is the second half of the tile's row 2.
  (func (export "multiply")
    (param $c i32) (param $a i32) (param $b i32)
    (param $rows i32) (param $width i32) (param $depth i32) (param $down i32) (param $across i32)
    (local $column i32) (local $row i32) (local $inA i32) (local $inB i32) (local $endOfB i32)
    (local $c0 i32) (local $c1 i32) (local $c2 i32) (local $c3 i32)
    (local $factor v128) (local $left v128) (local $right v128)
    (local $sum0a v128) (local $sum0b v128) (local $sum1a v128) (local $sum1b v128)
    (local $sum2a v128) (local $sum2b v128) (local $sum3a v128) (local $sum3b v128)

    (local.set $endOfB (i32.add (local.get $b) (i32.mul (local.get $depth) (local.get $width))))
    (loop $columns
      (local.set $row (i32.const 0))
      (loop $tiles
        ;; Load the tile.
        (local.set $c0
          (i32.add (i32.add (local.get $c) (local.get $column)) (i32.mul (local.get $row) (local.get $width))))
        (local.set $c1 (i32.add (local.get $c0) (local.get $width)))
        (local.set $c2 (i32.add (local.get $c1) (local.get $width)))
        (local.set $c3 (i32.add (local.get $c2) (local.get $width)))
        (local.set $sum0a (v128.load (local.get $c0)))
        (local.set $sum0b (v128.load offset=16 (local.get $c0)))
        (local.set $sum1a (v128.load (local.get $c1)))
        (local.set $sum1b (v128.load offset=16 (local.get $c1)))
        (local.set $sum2a (v128.load (local.get $c2)))
        (local.set $sum2b (v128.load offset=16 (local.get $c2)))
        (local.set $sum3a (v128.load (local.get $c3)))
        (local.set $sum3b (v128.load offset=16 (local.get $c3)))

        ;; Each row of B, times one element of A for each row of the tile.
        (local.set $inA (i32.add (local.get $a) (i32.mul (local.get $row) (local.get $down))))
        (local.set $inB (i32.add (local.get $b) (local.get $column)))
        (loop $terms
          (local.set $left (v128.load (local.get $inB)))
          (local.set $right (v128.load offset=16 (local.get $inB)))

          (local.set $factor (v128.load32_splat (local.get $inA)))
          (local.set $sum0a (f32x4.add (local.get $sum0a) (f32x4.mul (local.get $factor) (local.get $left))))
          (local.set $sum0b (f32x4.add (local.get $sum0b) (f32x4.mul (local.get $factor) (local.get $right))))

          (local.set $factor (v128.load32_splat (i32.add (local.get $inA) (local.get $down))))
          (local.set $sum1a (f32x4.add (local.get $sum1a) (f32x4.mul (local.get $factor) (local.get $left))))
          (local.set $sum1b (f32x4.add (local.get $sum1b) (f32x4.mul (local.get $factor) (local.get $right))))

          (local.set $factor (v128.load32_splat (i32.add (local.get $inA) (i32.mul (local.get $down) (i32.const 2)))))
          (local.set $sum2a (f32x4.add (local.get $sum2a) (f32x4.mul (local.get $factor) (local.get $left))))
          (local.set $sum2b (f32x4.add (local.get $sum2b) (f32x4.mul (local.get $factor) (local.get $right))))

          (local.set $factor (v128.load32_splat (i32.add (local.get $inA) (i32.mul (local.get $down) (i32.const 3)))))
          (local.set $sum3a (f32x4.add (local.get $sum3a) (f32x4.mul (local.get $factor) (local.get $left))))
          (local.set $sum3b (f32x4.add (local.get $sum3b) (f32x4.mul (local.get $factor) (local.get $right))))

          (local.set $inA (i32.add (local.get $inA) (local.get $across)))
          (local.set $inB (i32.add (local.get $inB) (local.get $width)))
          (br_if $terms (i32.lt_u (local.get $inB) (local.get $endOfB))))

        ;; Store the tile.
        (v128.store (local.get $c0) (local.get $sum0a))
        (v128.store offset=16 (local.get $c0) (local.get $sum0b))
        (v128.store (local.get $c1) (local.get $sum1a))
        (v128.store offset=16 (local.get $c1) (local.get $sum1b))
        (v128.store (local.get $c2) (local.get $sum2a))
        (v128.store offset=16 (local.get $c2) (local.get $sum2b))
        (v128.store (local.get $c3) (local.get $sum3a))
        (v128.store offset=16 (local.get $c3) (local.get $sum3b))

        (local.set $row (i32.add (local.get $row) (i32.const 4)))
        (br_if $tiles (i32.lt_u (local.get $row) (local.get $rows))))
      (local.set $column (i32.add (local.get $column) (i32.const 32)))
      (br_if $columns (i32.lt_u (local.get $column) (local.get $width))))))
