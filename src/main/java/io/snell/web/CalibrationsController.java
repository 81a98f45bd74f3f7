package io.snell.web;

import io.snell.api.CalibrationJson;
import io.snell.api.CalibrationsApi;
import io.snell.history.Calibrator;
import io.snell.request.input.Refusal;
import io.snell.web.input.Uploads;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.nio.charset.Charset;
import org.springframework.http.MediaType;
import org.springframework.util.MultiValueMap;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/**
 * Does not implement {@link CalibrationsApi}, for which Spring would read the body before there is
 * room for it, and split a column's heading at its commas.
 */
@RestController
@RequestMapping("/api/v1")
class CalibrationsController {
  private final Uploads uploads = new Uploads();

  @PostMapping(
      path = CalibrationsApi.PATH_CALIBRATE,
      produces = {MediaType.APPLICATION_JSON_VALUE, MediaType.APPLICATION_PROBLEM_JSON_VALUE})
  CalibrationJson calibrate(
      @RequestParam MultiValueMap<String, String> options, HttpServletRequest request)
      throws IOException {
    if (request.getContentType() == null || request.getContentLengthLong() == 0) {
      throw Refusal.unreadable("", "The body is empty. Send a price file as text/csv, or JSON.");
    }
    MediaType type = MediaType.parseMediaType(request.getContentType());
    Charset charset = type.getCharset();
    return uploads.inTurn(
        request,
        body ->
            MediaType.APPLICATION_JSON.equalsTypeAndSubtype(type)
                ? Calibrator.ofJson(body, charset, options)
                : Calibrator.ofFile(body, charset, options));
  }
}
