-- proofs/stages.yaml, transcribed by hand as the peer for the benchmark.
-- Usage: Stages (stog | fused) (periodic | decimal) DIGITS
import Data.Ratio ((%))
import System.Environment (getArgs)
import Prelude hiding (head, tail)

data Digit = Minus | Zero | One
data Gray = L | R
data Stream a = a :> Stream a
infixr 5 :>

head :: Stream a -> a
head (a :> _) = a

tail :: Stream a -> Stream a
tail (_ :> b) = b

minus, sgt :: Stream Digit -> Stream Digit
minus p = (case head p of { Minus -> One; Zero -> Zero; One -> Minus }) :> minus (tail p)
sgt p = case head p of { Minus -> tail p; One -> minus (tail p); Zero -> One :> sgt (tail p) }

sgh :: Stream Digit -> Gray
sgh p = case head p of { Minus -> L; One -> R; Zero -> sgh (tail p) }

stog, fused :: Stream Digit -> Stream Gray
stog p = sgh p :> stog (sgt p)
fused p = case head p of
  Minus -> L :> fused (tail p)
  One -> R :> nh (fused (tail p))
  Zero -> let q = fused (tail p) in head q :> R :> nh (tail q)

inv :: Gray -> Gray
inv a = case a of { L -> R; R -> L }

nh :: Stream Gray -> Stream Gray
nh q = inv (head q) :> tail q

sd :: Rational -> Stream Digit
sd x
  | abs x <= 1 % 4 = Zero :> sd (2 * x)
  | x > 0 = One :> sd (2 * x - 1)
  | otherwise = Minus :> sd (2 * x + 1)

letters :: Int -> Stream Gray -> String
letters 0 _ = ""
letters n (a :> rest) = (case a of { L -> 'L'; R -> 'R' }) : letters (n - 1) rest

main :: IO ()
main = do
  [program, input, count] <- getArgs
  let periodic = Zero :> One :> periodic
      stream = if input == "periodic" then periodic else sd (70710678 % 100000000)
  putStrLn (letters (read count) ((if program == "fused" then fused else stog) stream))
