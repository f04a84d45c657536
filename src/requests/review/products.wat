;; A matrix times a vector, eight products at a time, which JavaScript cannot do.
;; `npm run build:products` compiles this into products.json.
(module
  (import "host" "memory" (memory 1))

  ;; The weights are bytes, row by row, and the input has 16 bits a value. Each row's sum is written in 32 bits.
  ;; $weights, $input and $sums are addresses, and $columns is a multiple of 32.
  (func (export "multiply")
    (param $weights i32) (param $rows i32) (param $columns i32) (param $input i32) (param $sums i32)
    (local $next i32) (local $end i32) (local $parts v128)
    (local.set $end (i32.add (local.get $input) (i32.mul (local.get $columns) (i32.const 2))))

    (loop $row
      (local.set $parts (v128.const i32x4 0 0 0 0))
      (local.set $next (local.get $input))
      ;; Four eights a round, since the loop itself costs as much as one.
      (loop $round
        (i32x4.dot_i16x8_s (v128.load8x8_s offset=0 (local.get $weights)) (v128.load offset=0 (local.get $next)))
        (i32x4.dot_i16x8_s (v128.load8x8_s offset=8 (local.get $weights)) (v128.load offset=16 (local.get $next)))
        (i32x4.dot_i16x8_s (v128.load8x8_s offset=16 (local.get $weights)) (v128.load offset=32 (local.get $next)))
        (i32x4.dot_i16x8_s (v128.load8x8_s offset=24 (local.get $weights)) (v128.load offset=48 (local.get $next)))
        i32x4.add
        i32x4.add
        i32x4.add
        (local.set $parts (i32x4.add (local.get $parts)))
        (local.set $weights (i32.add (local.get $weights) (i32.const 32)))
        (local.set $next (i32.add (local.get $next) (i32.const 64)))
        (br_if $round (i32.lt_u (local.get $next) (local.get $end))))

      (i32.store
        (local.get $sums)
        (i32.add
          (i32.add (i32x4.extract_lane 0 (local.get $parts)) (i32x4.extract_lane 1 (local.get $parts)))
          (i32.add (i32x4.extract_lane 2 (local.get $parts)) (i32x4.extract_lane 3 (local.get $parts)))))
      (local.set $sums (i32.add (local.get $sums) (i32.const 4)))
      (local.set $rows (i32.sub (local.get $rows) (i32.const 1)))
      (br_if $row (local.get $rows)))))
