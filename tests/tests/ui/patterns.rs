use regex_macros::dfa;

fn main() {
    dfa!("(0+1)+");
    dfa!("a+b|c");
    dfa!("");
    dfa!("a()");
    dfa!("a.b");
    dfa!("[ab]*");
    dfa!("ab$");
    dfa!("a+∈");
    dfa!(r"\d*");
    dfa!(r"a\cupb");
    dfa!(r"\{0,1\}^*");
    dfa!("a U b");
    dfa!("a^12");
    dfa!("a^n");
    dfa!("a{2}");
    dfa!("a{2,3}");
    dfa!("(a+b");
    dfa!("a+b)");
    dfa!("*a");
    dfa!("Σ*1");
    dfa!("(0+1)*2", alphabet = "01");
    dfa!("日本語\t(本+)");
    dfa!("(mon+tue+wed+thu+fri+sat+sun)(jan+feb+mar+apr+may+jun+jul+aug+sep+oct+nov+dec).\
          (0+1+2+3)(0+1+2+3+4+5+6+7+8+9)(am+pm)(utc+gmt)");
}
