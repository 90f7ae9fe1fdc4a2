package org.landledger.methods.site;

import static org.landledger.methods.site.Parameter.F1;
import static org.landledger.methods.site.Parameter.F2;
import static org.landledger.methods.site.Parameter.F3;
import static org.landledger.methods.site.Parameter.F5;
import static org.landledger.methods.site.Parameter.F6;
import static org.landledger.methods.site.Parameter.F7;
import static org.landledger.methods.site.Parameter.F8;
import static org.landledger.methods.site.Parameter.K_ACTIVE;
import static org.landledger.methods.site.Parameter.K_PASSIVE;
import static org.landledger.methods.site.Parameter.K_SLOW;
import static org.landledger.methods.site.Parameter.TILL_FAC;
import static org.landledger.methods.site.Parameter.T_MAX;
import static org.landledger.methods.site.Parameter.T_OPT;
import static org.landledger.methods.site.Parameter.W_S;

import java.util.Arrays;
import java.util.List;
import org.landledger.methods.amount.Amount;
import org.landledger.methods.amount.Basis;
import org.landledger.methods.factor.Factor;
import org.landledger.methods.factor.FactorRow;
import org.landledger.methods.finding.Finding;
import org.landledger.methods.finding.Findings;
import org.landledger.methods.finding.Severity;
import org.landledger.methods.lookup.Context;

/** The factor row that gives each parameter, for all the site-years that no key tells apart. */
final class ParameterSet {
    private final FactorSlots factors;
    private final int[] slots;
    private final Basis basis;

    ParameterSet(Context context, FactorSlots factors) {
        this.factors = factors;
        this.slots = Arrays.stream(Parameter.values())
                .mapToInt(parameter -> factors.slot(Factor.STEADY_STATE, context.with("parameter", parameter.id())))
                .toArray();
        this.basis = factors.basis(slots);
    }

    /** Its values among those of the model's factors, in the order of {@link Parameter}. */
    double[] values(double[] ofFactors) {
        double[] values = new double[slots.length];
        Arrays.setAll(values, i -> ofFactors[slots[i]]);
        return values;
    }

    Amount amount(Parameter parameter) {
        return factors.amount(slots[parameter.index()]);
    }

    Basis basis() {
        return basis;
    }

    /** Refuses national values with which carbon would be made from nothing, or would never decay. */
    void check(Findings findings) {
        for (Parameter rate : List.of(TILL_FAC, K_ACTIVE, K_SLOW, K_PASSIVE)) {
            if (given(rate) == 0) {
                refuse(findings, rate.id() + " is 0, so a pool would never decay. Give a value above 0.", rate);
            }
        }
        for (Parameter share : List.of(F1, F2, F3, F8)) {
            if (given(share) > 1) {
                refuse(findings, share.id() + " is above 1. Give it as a fraction, not in per cent.", share);
            }
        }
        if (given(F6) + given(F7) > 1) {
            refuse(findings, "f6 and f7 add up to more than leaves the slow pool. Keep their sum within 1.", F6, F7);
        }
        if (given(T_OPT) >= given(T_MAX)) {
            refuse(
                    findings,
                    "t_opt is not below t_max. Check both, and that the row names its parameter.",
                    T_OPT,
                    T_MAX);
        }
        if (Equations.waterEffect(Equations.WETTEST, given(W_S)) <= 0) {
            refuse(findings, "with this w_s, decay would run backwards in wet months. Give 0.14 or more.", W_S);
        }
    }

    /** Refuses an f5 that leaves less than nothing for the slow pool of a soil with this share of sand. */
    void checkSand(double sand, Findings findings) {
        if (Equations.f4(given(F5), sand) < 0) {
            refuse(
                    findings,
                    "f5 is more than is left after respiration on the sandiest site. Keep it within 0.83 - 0.68 x sand.",
                    F5);
        }
    }

    private double given(Parameter parameter) {
        return amount(parameter).value();
    }

    private void refuse(Findings findings, String message, Parameter... parameters) {
        Arrays.stream(parameters)
                .flatMap(parameter -> amount(parameter).factorRow().map(FactorRow::national).stream())
                .forEach(row -> findings.add(Finding.at(Severity.ERROR, row, "value", message)));
    }
}
