package tbapar.io;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import java.io.IOException;
import java.io.Writer;
import java.util.Locale;
import java.util.Optional;
import tbapar.model.Line;
import tbapar.model.Metrics;
import tbapar.model.Plan;
import tbapar.model.Result;
import tbapar.model.Station;

/** A result as JSON. Tasks and operators count from 1. */
final class JsonResult {
    private static final int FORMAT_VERSION = 1;

    private JsonResult() {}

    static void write(Result result, Writer out) throws IOException {
        JsonFactory factory = JsonFactory.builder()
                .enable(StreamWriteFeature.WRITE_BIGDECIMAL_AS_PLAIN)
                .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
                .build();
        Separators separators = Separators.createDefaultInstance()
                .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
                .withArrayEmptySeparator("");
        try (JsonGenerator json = factory.createGenerator(out)) {
            json.setPrettyPrinter(
                    new DefaultPrettyPrinter(separators).withObjectIndenter(new DefaultIndenter("  ", "\n")));
            json.writeStartObject();
            writeSummary(result, json);
            writePlan(result, json);
            writeMetrics(result.metrics(), json);
            json.writeEndObject();
        }
        out.write('\n');
    }

    private static void writeSummary(Result result, JsonGenerator json) throws IOException {
        json.writeNumberField("format_version", FORMAT_VERSION);
        json.writeObjectFieldStart("instance");
        json.writeStringField("name", result.line().name());
        json.writeNumberField("tasks", result.line().tasks());
        json.writeNumberField("operators", result.line().operators());
        json.writeEndObject();
        json.writeStringField("method", result.method());
        json.writeNumberField("seed", result.seed());
        json.writeBooleanField("allow_idle", result.allowIdle());
        json.writeStringField("status", result.status().name().toLowerCase(Locale.ROOT));
        json.writeStringField("stop_reason", result.stopReason().name().toLowerCase(Locale.ROOT));
        json.writeStringField("infeasibility", result.infeasibility().orElse(null));
        json.writeNumberField("makespan", result.makespan().orElse(null));
        json.writeNumberField("lower_bound", result.lowerBound().orElse(null));
        if (result.gap().isPresent()) {
            json.writeNumberField("gap", result.gap().getAsDouble());
        } else {
            json.writeNullField("gap");
        }
    }

    private static void writePlan(Result result, JsonGenerator json) throws IOException {
        Optional<Plan> found = result.plan();
        if (found.isEmpty()) {
            for (String key : new String[] {"stations", "assignment", "idle_operators", "contiguity_violations"}) {
                json.writeNullField(key);
            }
            return;
        }
        Plan plan = found.get();
        Line line = result.line();
        json.writeArrayFieldStart("stations");
        for (Station station : result.stations()) {
            json.writeStartObject();
            json.writeNumberField("operator", station.operator() + 1);
            json.writeStringField("operator_name", line.operatorName(station.operator()));
            json.writeNumberField("first_task", station.firstTask() + 1);
            json.writeNumberField("last_task", station.lastTask() + 1);
            json.writeNumberField("load", station.load());
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeArrayFieldStart("assignment");
        for (int task = 0; task < plan.tasks(); task++) {
            json.writeNumber(plan.operatorOf(task) + 1);
        }
        json.writeEndArray();
        json.writeArrayFieldStart("idle_operators");
        for (int operator : plan.idleOperators(line)) {
            json.writeNumber(operator + 1);
        }
        json.writeEndArray();
        json.writeNumberField("contiguity_violations", plan.contiguityViolations());
    }

    private static void writeMetrics(Metrics metrics, JsonGenerator json) throws IOException {
        json.writeObjectFieldStart("metrics");
        json.writeNumberField("threads", metrics.threads());
        json.writeNumberField("seconds", metrics.seconds());
        json.writeNumberField("seconds_to_best", metrics.secondsToBest());
        json.writeNumberField("iterations", metrics.iterations());
        json.writeNumberField("iterations_per_second", metrics.iterationsPerSecond());
        json.writeNumberField("evaluations", metrics.evaluations());
        json.writeNumberField("evaluations_per_second", metrics.evaluationsPerSecond());
        json.writeNumberField("restarts_finished", metrics.restartsFinished());
        json.writeNumberField("restarts_cut", metrics.restartsCut());
        json.writeEndObject();
    }
}
