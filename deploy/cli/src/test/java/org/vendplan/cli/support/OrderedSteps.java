package org.vendplan.cli.support;

import java.lang.annotation.ElementType;
import java.lang.annotation.Inherited;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.extension.ConditionEvaluationResult;
import org.junit.jupiter.api.extension.ExecutionCondition;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.TestWatcher;

/** The class's tests share one instance, and each goes on from where the one before it ended. */
@Target(ElementType.TYPE)
@Retention(RetentionPolicy.RUNTIME)
@Inherited
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
@ExtendWith(OrderedSteps.SkipAfterFailure.class)
public @interface OrderedSteps {
  /** The later steps would only wait for minutes, and fail for the same cause. */
  final class SkipAfterFailure implements TestWatcher, ExecutionCondition {
    private String failedStep;

    @Override
    public void testFailed(ExtensionContext step, Throwable cause) {
      failedStep = step.getDisplayName();
    }

    @Override
    public ConditionEvaluationResult evaluateExecutionCondition(ExtensionContext step) {
      return failedStep == null
          ? ConditionEvaluationResult.enabled("no step has failed")
          : ConditionEvaluationResult.disabled("it builds on " + failedStep + ", which failed");
    }
  }
}
