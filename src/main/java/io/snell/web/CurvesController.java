package io.snell.web;

import static java.util.concurrent.CompletableFuture.completedFuture;

import io.snell.api.CurveRequestJson;
import io.snell.api.CurvesApi;
import io.snell.api.ResolvedCurveJson;
import io.snell.request.curve.CurveRequests;
import java.util.concurrent.CompletableFuture;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/api/v1")
class CurvesController implements CurvesApi {
  @Override
  public CompletableFuture<ResponseEntity<ResolvedCurveJson>> resolveCurve(
      CurveRequestJson request) {
    return completedFuture(ResponseEntity.ok(CurveRequests.resolve(request)));
  }
}
